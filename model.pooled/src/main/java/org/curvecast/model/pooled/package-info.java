/** Wright's law with a prior from other technologies. */
@NullMarked
package org.curvecast.model.pooled;

import org.jspecify.annotations.NullMarked;
