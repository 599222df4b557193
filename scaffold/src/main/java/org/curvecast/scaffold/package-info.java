/** The command {@code new-plugin}, and the templates that it fills in. */
@NullMarked
package org.curvecast.scaffold;

import org.jspecify.annotations.NullMarked;
