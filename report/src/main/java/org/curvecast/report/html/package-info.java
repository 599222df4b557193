/** A self-contained page. Its style and scripts are resources of this package. */
@NullMarked
package org.curvecast.report.html;

import org.jspecify.annotations.NullMarked;
