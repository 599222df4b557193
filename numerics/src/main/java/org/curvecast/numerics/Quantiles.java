package org.curvecast.numerics;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Sample quantiles, interpolated as R and NumPy do by default. */
public final class Quantiles {
  private Quantiles() {}

  /** The quantiles at some probabilities above 0. */
  public static double[] of(double[] values, double... probabilities) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(values);
    return Arrays.stream(probabilities).map(p -> percentile.evaluate(100 * p)).toArray();
  }

  /** The ends and the middle of the central 95% interval. */
  public static double[] central95(double[] values) {
    return of(values, 0.025, 0.5, 0.975);
  }
}
