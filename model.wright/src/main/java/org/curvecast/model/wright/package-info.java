/** Wright's law. */
@NullMarked
package org.curvecast.model.wright;

import org.jspecify.annotations.NullMarked;
