package org.curvecast.hotplug;

import java.io.IOException;

/** Why a file gives no working plug-in. The message completes "FILE was not loaded: ...". */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  Rejection(String causeAndRemedy) {
    super(causeAndRemedy);
  }

  Rejection(String causeAndRemedy, Throwable failure) {
    super(causeAndRemedy, failure);
  }

  static Rejection unreadable(IOException failure) {
    return new Rejection("it cannot be read (" + failure + "). Check its permissions.", failure);
  }
}
