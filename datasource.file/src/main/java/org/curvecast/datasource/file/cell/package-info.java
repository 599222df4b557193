/** What one cell means: a number, a time stamp, or a header with its role and unit. */
@NullMarked
package org.curvecast.datasource.file.cell;

import org.jspecify.annotations.NullMarked;
