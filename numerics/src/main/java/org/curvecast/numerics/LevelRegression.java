package org.curvecast.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvecast.api.model.History;

/**
 * The conventional regression of log cost on log experience, with an intercept.
 *
 * @param information the sum of squares of log experience about its mean
 * @param sigma the residual standard deviation, with the divisor T - 2
 */
public record LevelRegression(
    double meanLogExperience,
    double meanLogCost,
    double slope,
    double information,
    double sigma,
    double rSquared) {
  /** Fits a history of three or more rows whose experience changes. */
  public static LevelRegression of(History history) {
    double[] x = IntStream.range(0, history.size()).mapToDouble(history::logExperience).toArray();
    double[] y = IntStream.range(0, history.size()).mapToDouble(history::logCost).toArray();
    double meanX = StatUtils.mean(x);
    double meanY = StatUtils.mean(y);
    double[] ones = new double[x.length];
    Arrays.fill(ones, 1);
    Arrays.setAll(x, t -> x[t] - meanX);
    Arrays.setAll(y, t -> y[t] - meanY);
    Regression centred = Regression.of(x, y, ones);
    return new LevelRegression(
        meanX,
        meanY,
        centred.slope(),
        centred.information(),
        Math.sqrt(centred.residualSquares() / (x.length - 2)),
        1 - centred.residualSquares() / StatUtils.sumSq(y));
  }

  /** Each row's distance above the line. */
  public double[] residuals(History history) {
    return IntStream.range(0, history.size())
        .mapToDouble(
            t ->
                history.logCost(t)
                    - meanLogCost
                    - slope * (history.logExperience(t) - meanLogExperience))
        .toArray();
  }
}
