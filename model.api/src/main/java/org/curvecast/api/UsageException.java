package org.curvecast.api;

/** A wrong call (exit status 2): an unknown name, or an option with a value it cannot take. */
public final class UsageException extends CurvecastException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message what is wrong with the call, and the right form
   */
  public UsageException(String message) {
    super(message);
  }
}
