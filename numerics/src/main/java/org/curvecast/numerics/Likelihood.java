package org.curvecast.numerics;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The exact Gaussian likelihood of a regression through the origin with MA(1) noise, the slope and
 * the variance profiled out.
 */
final class Likelihood {
  private static final double STEP = 0.01;
  private static final int STEPS_TO_BOUND = 100;

  private final double[] x;
  private final double[] y;
  private final double[] years;

  Likelihood(double[] x, double[] y, double[] years) {
    this.x = x;
    this.y = y;
    this.years = years;
  }

  /**
   * Climbs from 0 to the nearest maximum in [-1, 1]. The likelihood can have two peaks, and the
   * published estimates are the nearer one.
   */
  double nearestMaximum() {
    int direction = at(STEP / 100) >= at(-STEP / 100) ? 1 : -1;
    int peak = 0;
    while (Math.abs(peak) < STEPS_TO_BOUND && at((peak + direction) * STEP) > at(peak * STEP)) {
      peak += direction;
    }
    SearchInterval around =
        new SearchInterval(Math.max(-1, (peak - 1) * STEP), Math.min(1, (peak + 1) * STEP));
    return new BrentOptimizer(1e-9, 1e-9)
        .optimize(
            new MaxEval(500), new UnivariateObjectiveFunction(this::at), GoalType.MAXIMIZE, around)
        .getPoint();
  }

  /** The log likelihood up to a constant. The covariance is tridiagonal, so one pass whitens it. */
  double at(double rho) {
    MovingAverage noise = new MovingAverage(rho);
    double[] whiteX = new double[x.length];
    double[] whiteY = new double[x.length];
    double[] variances = new double[x.length];
    double logDeterminant = 0;
    for (int t = 0; t < x.length; t++) {
      double carried = t == 0 ? 0 : noise.correlation() / variances[t - 1];
      variances[t] = noise.sumVariance(years[t]) - carried * noise.correlation();
      whiteX[t] = x[t] - (t == 0 ? 0 : carried * whiteX[t - 1]);
      whiteY[t] = y[t] - (t == 0 ? 0 : carried * whiteY[t - 1]);
      logDeterminant += Math.log(variances[t]);
    }
    double squares = Regression.of(whiteX, whiteY, variances).residualSquares();
    return -(x.length * Math.log(squares) + logDeterminant) / 2;
  }
}
