package org.curvecast.model.pooled;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.curvecast.numerics.Quantiles;

/**
 * What other technologies say before any of this one's data are seen.
 *
 * @param omega the median of their slopes
 * @param omegaDeviation the prior standard deviation of the slope
 * @param logSigma the mean logarithm of their noise
 * @param noiseElasticity how log noise rises with the log growth rate of experience
 * @param logGrowth the mean, least and greatest of those log growth rates
 */
record Prior(
    double omega,
    double omegaDeviation,
    double logSigma,
    double noiseElasticity,
    DoubleSummaryStatistics logGrowth) {
  /** The standard deviation of the time trend in log cost, a year, whose prior mean is zero. */
  static final double TREND_DEVIATION = 0.01;

  /** The observations that the prior noise is worth. */
  static final int NOISE_WEIGHT = 4;

  /** Estimated slopes carry their own errors, so they spread more widely than true ones. */
  private static final double TRUE_SHARE_OF_SPREAD = 0.7;

  private static final double NORMAL_INTERQUARTILE_RANGE = 1.349;

  /** Keeps a panel of near-identical slopes from overruling all data. */
  private static final double NARROWEST = 0.01;

  static Prior of(List<Peer> peers) {
    double[] quartiles =
        Quantiles.of(peers.stream().mapToDouble(Peer::omega).toArray(), 0.25, 0.5, 0.75);
    double deviation =
        TRUE_SHARE_OF_SPREAD * (quartiles[2] - quartiles[0]) / NORMAL_INTERQUARTILE_RANGE;
    SimpleRegression noise = new SimpleRegression();
    DoubleSummaryStatistics logGrowth = new DoubleSummaryStatistics();
    for (Peer peer : peers) {
      if (peer.growth() > 0) {
        noise.addData(Math.log(peer.growth()), Math.log(peer.sigma()));
        logGrowth.accept(Math.log(peer.growth()));
      }
    }
    // Between no effect and proportion, which a small panel's estimate may not be.
    double elasticity =
        Double.isNaN(noise.getSlope()) ? 0 : Math.max(0, Math.min(1, noise.getSlope()));
    double logSigma =
        peers.stream().mapToDouble(peer -> Math.log(peer.sigma())).average().orElseThrow();
    return new Prior(quartiles[1], Math.max(NARROWEST, deviation), logSigma, elasticity, logGrowth);
  }

  /**
   * The noise expected at a growth rate of experience, never extrapolated beyond the peers' rates.
   */
  double sigma(double growth) {
    if (noiseElasticity == 0) {
      return Math.exp(logSigma);
    }
    double within =
        Math.max(logGrowth.getMin(), Math.min(logGrowth.getMax(), Math.log(Math.max(0, growth))));
    return Math.exp(logSigma + noiseElasticity * (within - logGrowth.getAverage()));
  }
}
