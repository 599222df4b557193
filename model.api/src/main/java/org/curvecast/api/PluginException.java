package org.curvecast.api;

/**
 * A service broke its contract: it threw something unexpected or returned an invalid number. The
 * runtime throws this on the service's behalf. Nothing that the service computed should be used.
 */
public final class PluginException extends CurvecastException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message names the service and what it did
   * @param cause the underlying failure
   */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
