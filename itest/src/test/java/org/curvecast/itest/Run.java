package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * What a command did.
 *
 * @param status its exit status
 * @param out its standard output
 * @param err its standard error
 */
record Run(int status, String out, String err) {
  /** Asserts that the command succeeded. */
  Run succeeded() {
    return exited(0);
  }

  /** Asserts the exit status, and that no stack trace reached the user. */
  Run exited(int expected) {
    assertThat(status).as("exit status of %s", this).isEqualTo(expected);
    assertThat(err).doesNotContainPattern("(?m)^\\s+at \\S+\\(");
    return this;
  }
}
