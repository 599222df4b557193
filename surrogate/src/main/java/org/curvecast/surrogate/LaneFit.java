package org.curvecast.surrogate;

import java.util.Arrays;
import org.curvecast.api.model.LinearForecast;

/**
 * One window's regression in every lane at once. Each loop runs over all lanes and holds plain
 * arithmetic, in a method of its own, so that the JIT compiler vectorizes it without special flags.
 */
final class LaneFit {
  private static final int LANES = Batch.LANES;

  private final double[] mean = new double[LANES];
  private final double[] slope = new double[LANES];

  /** Sums of squares while a window is read, and then 1 / K^2 and 1 / sqrt(RSS). */
  private final double[] spread = new double[LANES];

  private final double[] residual = new double[LANES];
  private final double[] outcome = new double[LANES];
  private final double[] normalized = new double[LANES];

  /** Fits the window that starts at a step. Two passes avoid cancellation when noise is small. */
  void estimate(double[][] changes, int first, double[] regressor, double inverseInformation) {
    int steps = regressor.length;
    Arrays.fill(mean, 0);
    Arrays.fill(slope, 0);
    Arrays.fill(spread, 0);
    Arrays.fill(residual, 0);
    Arrays.fill(outcome, 0);
    for (int step = 0; step < steps; step++) {
      addScaled(mean, changes[first + step], 1.0 / steps);
      addScaled(slope, changes[first + step], regressor[step] * inverseInformation);
    }
    for (int step = 0; step < steps; step++) {
      addSquaredGap(spread, changes[first + step], mean, 1);
      addSquaredGap(residual, changes[first + step], slope, regressor[step]);
    }
    invert(spread, steps - 1.0);
    invertRoot(residual);
  }

  /**
   * Moves one step into the future: adds (error / K)^2 to the squares, and returns the errors
   * divided by the forecast's scale.
   */
  double[] advance(double[] change, LinearForecast forecast, double[] squares) {
    addScaled(outcome, change, 1);
    score(squares, forecast.futureRegressor(), 1 / forecast.relativeScale());
    return normalized;
  }

  private static void addScaled(double[] sum, double[] values, double factor) {
    for (int lane = 0; lane < LANES; lane++) {
      sum[lane] += factor * values[lane];
    }
  }

  private static void addSquaredGap(double[] sum, double[] values, double[] slope, double x) {
    for (int lane = 0; lane < LANES; lane++) {
      double gap = values[lane] - slope[lane] * x;
      sum[lane] += gap * gap;
    }
  }

  private static void invert(double[] values, double numerator) {
    for (int lane = 0; lane < LANES; lane++) {
      values[lane] = numerator / values[lane];
    }
  }

  private static void invertRoot(double[] values) {
    for (int lane = 0; lane < LANES; lane++) {
      values[lane] = 1 / Math.sqrt(values[lane]);
    }
  }

  private void score(double[] squares, double x, double inverseScale) {
    for (int lane = 0; lane < LANES; lane++) {
      double error = outcome[lane] - slope[lane] * x;
      squares[lane] += error * error * spread[lane];
      normalized[lane] = error * residual[lane] * inverseScale;
    }
  }
}
