/** Numbers prepared for people: in sentences, and as histograms. */
@Export
@Version("1.0.0")
@NullMarked
package org.curvecast.numerics.display;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
