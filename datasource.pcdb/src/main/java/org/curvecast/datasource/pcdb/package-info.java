/** The Performance Curve Database, the paper's selection from it, and the paper's Table 1. */
@NullMarked
package org.curvecast.datasource.pcdb;

import org.jspecify.annotations.NullMarked;
