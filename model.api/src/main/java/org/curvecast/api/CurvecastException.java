package org.curvecast.api;

/**
 * A problem with the data or the analysis (exit status 1). The user sees the message and nothing
 * else, so it names the cause and the remedy.
 */
public class CurvecastException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message the cause and the remedy, in whole sentences
   */
  public CurvecastException(String message) {
    super(message);
  }

  /**
   * Creates the exception with what led to it.
   *
   * @param message the cause and the remedy, in whole sentences
   * @param cause the underlying failure
   */
  public CurvecastException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
