/** The data source for users' own files: CSV, Excel, standard input, or a folder of files. */
@NullMarked
package org.curvecast.datasource.file;

import org.jspecify.annotations.NullMarked;
