package org.curvecast.api.model;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/** Draws a sequence of changes in log cost. Several threads may call it at once. */
@ConsumerType
@FunctionalInterface
public interface Simulator {
  /**
   * {@return a new array with one draw of the changes}
   *
   * @param random the only source of randomness to use, so that a seed fixes the result
   */
  double[] draw(RandomGenerator random);

  /**
   * {@return a simulator of trend(t) + u(t) + rho u(t-1), normal and stationary from the start}
   *
   * @param trend the expected change in each step
   * @param sigma the standard deviation of each change
   * @param rho the MA(1) coefficient; 0 for independent noise
   */
  static Simulator movingAverage(double[] trend, double sigma, double rho) {
    double[] mean = trend.clone();
    double scale = sigma / Math.sqrt(1 + rho * rho);
    return random -> {
      double[] changes = new double[mean.length];
      double previous = random.nextGaussian();
      for (int t = 0; t < changes.length; t++) {
        double shock = random.nextGaussian();
        changes[t] = mean[t] + scale * (shock + rho * previous);
        previous = shock;
      }
      return changes;
    };
  }
}
