/** What the tests of several modules share. Not part of the distribution. */
@NullMarked
package org.curvecast.testkit;

import org.jspecify.annotations.NullMarked;
