/** The commands fit, forecast, paths and export. */
@NullMarked
package org.curvecast.forecast;

import org.jspecify.annotations.NullMarked;
