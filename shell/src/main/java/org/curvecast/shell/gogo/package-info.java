/**
 * The procedures as Gogo commands, and the shell and the scripts that call them. A one-shot call
 * loads nothing from here, so the bundle's imports of Gogo and JLine are optional.
 */
@NullMarked
package org.curvecast.shell.gogo;

import org.jspecify.annotations.NullMarked;
