/** Moore's law. */
@NullMarked
package org.curvecast.model.moore;

import org.jspecify.annotations.NullMarked;
