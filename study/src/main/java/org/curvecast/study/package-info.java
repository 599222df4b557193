/** The command report, which composes the other commands into one study. */
@NullMarked
package org.curvecast.study;

import org.jspecify.annotations.NullMarked;
