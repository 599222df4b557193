/** The commands surrogate and theory. */
@NullMarked
package org.curvecast.surrogate;

import org.jspecify.annotations.NullMarked;
