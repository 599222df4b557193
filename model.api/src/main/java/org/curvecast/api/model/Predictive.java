package org.curvecast.api.model;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The distribution of a change in log cost. Most models return {@link #student} or {@link #normal};
 * implement it for any other continuous distribution.
 */
@ConsumerType
public interface Predictive {
  /**
   * {@return median + scale t, with t Student}
   *
   * @param median finite
   * @param scale finite, and 0 or more; with 0 the forecast is certain and cannot be scored
   * @param degreesOfFreedom above 0; infinite for a normal distribution
   * @throws IllegalArgumentException if a number is outside its domain
   */
  static Predictive student(double median, double scale, double degreesOfFreedom) {
    return new StudentPredictive(median, scale, StandardStudent.of(degreesOfFreedom));
  }

  /**
   * {@return a normal distribution}
   *
   * @param median finite
   * @param standardDeviation finite, and 0 or more
   * @throws IllegalArgumentException if a number is outside its domain
   */
  static Predictive normal(double median, double standardDeviation) {
    return student(median, standardDeviation, Double.POSITIVE_INFINITY);
  }

  /** {@return the point forecast} */
  default double median() {
    return quantile(0.5);
  }

  /** {@return the width shown as {@code log_scale}; by default half the central 68.27% interval} */
  default double scale() {
    double oneDeviation = 0.8413447460685429;
    return (quantile(oneDeviation) - quantile(1 - oneDeviation)) / 2;
  }

  /**
   * {@return the probability of a change at most this large}
   *
   * @param change in log cost
   */
  double cdf(double change);

  /**
   * {@return the change that is not exceeded with this probability}
   *
   * @param probability strictly between 0 and 1
   */
  double quantile(double probability);

  /**
   * {@return the logarithm of the density}
   *
   * @param change in log cost
   */
  double logDensity(double change);

  /**
   * {@return the continuous ranked probability score of an outcome; lower is better} The default
   * averages the quantile loss over 200 probabilities.
   *
   * @param change the change in log cost that happened
   */
  default double crps(double change) {
    int points = 200;
    double sum = 0;
    for (int i = 0; i < points; i++) {
      double probability = (i + 0.5) / points;
      double miss = change - quantile(probability);
      sum += miss * (miss < 0 ? probability - 1 : probability);
    }
    return 2 * sum / points;
  }

  /** {@return the expected ratio of future to present cost, if it exists and is known} */
  default OptionalDouble expectedRatio() {
    return OptionalDouble.empty();
  }
}
