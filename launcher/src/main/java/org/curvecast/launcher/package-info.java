/** Starts Apache Felix with the product's bundles, and hands the call to the shell bundle. */
@NullMarked
package org.curvecast.launcher;

import org.jspecify.annotations.NullMarked;
