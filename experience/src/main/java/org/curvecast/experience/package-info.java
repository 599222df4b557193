/** The four built-in experience rules. */
@NullMarked
package org.curvecast.experience;

import org.jspecify.annotations.NullMarked;
