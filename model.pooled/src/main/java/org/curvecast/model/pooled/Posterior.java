package org.curvecast.model.pooled;

import org.curvecast.numerics.MovingAverage;
import org.curvecast.numerics.Regression;

/** The slope omega and the time trend, jointly normal given sigma, after the data are seen. */
record Posterior(
    double omega,
    double trend,
    double omegaVariance,
    double trendVariance,
    double covariance,
    double sigma,
    int degreesOfFreedom) {
  /** A precision-weighted mean of the prior and the regression of Y on X and time. */
  static Posterior of(Prior prior, Evidence data, MovingAverage noise) {
    Regression own = data.regression();
    int degrees = Prior.NOISE_WEIGHT + own.steps() - 1;
    double variance =
        (Prior.NOISE_WEIGHT * Math.pow(prior.sigma(data.growth()), 2) + own.residualSquares())
            / degrees;
    // Autocorrelation makes each year worth less than an independent one.
    double weight = data.years() / (variance * noise.sumVariance(data.years()));
    double priorPrecision = Math.pow(prior.omegaDeviation(), -2);
    double omegaPrecision = priorPrecision + weight * own.information();
    double trendPrecision = Math.pow(Prior.TREND_DEVIATION, -2) + weight * data.years();
    double cross = weight * data.totalGrowth();
    double determinant = omegaPrecision * trendPrecision - cross * cross;
    double omegaPull = priorPrecision * prior.omega() + weight * own.information() * own.slope();
    double trendPull = weight * data.totalChange();
    return new Posterior(
        (trendPrecision * omegaPull - cross * trendPull) / determinant,
        (omegaPrecision * trendPull - cross * omegaPull) / determinant,
        trendPrecision / determinant,
        omegaPrecision / determinant,
        -cross / determinant,
        Math.sqrt(variance),
        degrees);
  }

  /** The expected change in log cost over some years in which log experience grows so much. */
  double change(double growth, double years) {
    return omega * growth + trend * years;
  }

  /** The variance of that expectation. */
  double changeVariance(double growth, double years) {
    return omegaVariance * growth * growth
        + 2 * covariance * growth * years
        + trendVariance * years * years;
  }
}
