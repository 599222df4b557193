package org.curvecast.numerics.backtest;

import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;

/**
 * One past moment from which a hindcast forecasts.
 *
 * @param history the whole history, which a model must never see
 * @param first the window's first row
 * @param last the window's last row
 * @param end the last row forecast
 * @param future experience from the window's end to that row
 */
public record Origin(History history, int first, int last, int end, Future future) {
  /** All that a model may know of costs. */
  public History window() {
    return history.slice(first, last + 1);
  }

  /** The number of changes in the window, m. */
  public int steps() {
    return last - first;
  }

  /** The years from the origin to a later row. */
  public int horizon(int row) {
    return history.year(row) - history.year(last);
  }

  /** Experience from the origin to a later row. */
  public Future futureTo(int row) {
    return future.until(horizon(row));
  }

  /** The change in log cost from the origin to a later row. */
  public double outcome(int row) {
    return history.logCost(row) - history.logCost(last);
  }

  /** The same moment in a history with other costs. */
  public Origin in(History other) {
    return new Origin(other, first, last, end, future);
  }
}
