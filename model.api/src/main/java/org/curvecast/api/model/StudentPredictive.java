package org.curvecast.api.model;

import java.util.OptionalDouble;

/** A shifted and scaled Student or normal distribution. */
record StudentPredictive(double median, double scale, StandardStudent standard)
    implements Predictive {
  StudentPredictive {
    if (!Double.isFinite(median)) {
      throw new IllegalArgumentException("its median is not a finite number");
    }
    if (!(scale >= 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException(
          "its scale is " + (scale < 0 ? "negative" : "not a finite number"));
    }
  }

  @Override
  public double cdf(double change) {
    if (scale == 0) {
      return change >= median ? 1 : 0;
    }
    return standard.cdf((change - median) / scale);
  }

  @Override
  public double quantile(double probability) {
    return median + scale * standard.quantile(probability);
  }

  @Override
  public double logDensity(double change) {
    return standard.logDensity((change - median) / scale) - Math.log(scale);
  }

  @Override
  public double crps(double change) {
    if (scale == 0) {
      return Math.abs(change - median);
    }
    return standard.hasMean()
        ? scale * standard.crps((change - median) / scale)
        : Predictive.super.crps(change);
  }

  @Override
  public OptionalDouble expectedRatio() {
    return standard.isNormal()
        ? OptionalDouble.of(Math.exp(median + scale * scale / 2))
        : OptionalDouble.empty();
  }
}
