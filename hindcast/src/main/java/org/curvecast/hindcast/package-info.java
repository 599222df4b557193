/** The commands hindcast and compare. */
@NullMarked
package org.curvecast.hindcast;

import org.jspecify.annotations.NullMarked;
