/** Keeps the framework's bundles in step with the jars and Java files of the plug-in folder. */
@NullMarked
package org.curvecast.hotplug;

import org.jspecify.annotations.NullMarked;
