/** Reads a command line, runs the procedure that it names, and writes the result. */
@NullMarked
package org.curvecast.shell;

import org.jspecify.annotations.NullMarked;
