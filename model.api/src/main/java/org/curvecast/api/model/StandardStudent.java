package org.curvecast.api.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;

/** Student's distribution, or its normal limit, with what is costly to compute kept for reuse. */
final class StandardStudent {
  private static final int CACHE_LIMIT = 1024;
  private static final double QUANTILE_ACCURACY = 1e-13;
  private static final Map<Double, StandardStudent> CACHE = new ConcurrentHashMap<>();

  private final double degrees;
  private final AbstractRealDistribution distribution;
  private final double halfMeanDifference;
  private final Map<Double, Double> quantiles = new ConcurrentHashMap<>();

  private StandardStudent(double degrees) {
    this.degrees = degrees;
    // The null generators spare the seeding of one that is never used.
    if (isNormal()) {
      distribution = new NormalDistribution(null, 0, 1);
      halfMeanDifference = 1 / Math.sqrt(Math.PI);
    } else {
      distribution = new TDistribution(null, degrees, QUANTILE_ACCURACY);
      double betas =
          Math.exp(Beta.logBeta(0.5, degrees - 0.5) - 2 * Beta.logBeta(0.5, degrees / 2));
      halfMeanDifference = 2 * Math.sqrt(degrees) / (degrees - 1) * betas;
    }
  }

  static StandardStudent of(double degrees) {
    if (!(degrees > 0)) {
      throw new IllegalArgumentException("its degrees of freedom are not above zero");
    }
    return cached(CACHE, degrees, StandardStudent::new);
  }

  boolean isNormal() {
    return Double.isInfinite(degrees);
  }

  boolean hasMean() {
    return degrees > 1;
  }

  double cdf(double z) {
    return distribution.cumulativeProbability(z);
  }

  double quantile(double probability) {
    return probability == 0.5
        ? 0
        : cached(quantiles, probability, distribution::inverseCumulativeProbability);
  }

  double logDensity(double z) {
    return distribution.logDensity(z);
  }

  /** E|T - z| - E|T - T'| / 2 in closed form, for a distribution with a mean. */
  double crps(double z) {
    double tail = isNormal() ? 1 : (degrees + z * z) / (degrees - 1);
    return z * (2 * cdf(z) - 1) + 2 * distribution.density(z) * tail - halfMeanDifference;
  }

  private static <V> V cached(Map<Double, V> cache, double key, Function<Double, V> compute) {
    V value = cache.get(key);
    if (value == null) {
      value = compute.apply(key);
      if (cache.size() < CACHE_LIMIT) {
        cache.put(key, value);
      }
    }
    return value;
  }
}
