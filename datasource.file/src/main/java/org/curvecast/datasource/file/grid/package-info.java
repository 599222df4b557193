/** Turns the bytes of a CSV file or a workbook into sheets of text cells. */
@NullMarked
package org.curvecast.datasource.file.grid;

import org.jspecify.annotations.NullMarked;
