/** Output for programs: every digit, streamed. */
@NullMarked
package org.curvecast.report.data;

import org.jspecify.annotations.NullMarked;
