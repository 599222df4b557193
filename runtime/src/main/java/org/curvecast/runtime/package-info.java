/** Runs a procedure on one snapshot of the services. Plain Java: it needs no framework. */
@Export
@Version("1.0.0")
@NullMarked
package org.curvecast.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
