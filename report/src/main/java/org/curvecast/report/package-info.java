/** Writes a result as text, CSV, JSON or HTML. */
@Export
@Version("1.0.0")
@NullMarked
package org.curvecast.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
