/** Loads pages in headless Chromium. */
@NullMarked
package org.curvecast.testkit.browser;

import org.jspecify.annotations.NullMarked;
