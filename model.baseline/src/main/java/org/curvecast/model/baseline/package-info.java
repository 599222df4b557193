/** Two models that any other should beat. */
@NullMarked
package org.curvecast.model.baseline;

import org.jspecify.annotations.NullMarked;
