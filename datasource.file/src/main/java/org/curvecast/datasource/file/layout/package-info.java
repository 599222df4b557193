/** Finds the tables in a sheet, and takes every layout apart into the same thing: traces. */
@NullMarked
package org.curvecast.datasource.file.layout;

import org.jspecify.annotations.NullMarked;
