package org.curvecast.numerics;

import org.curvecast.api.Options;
import org.curvecast.api.Parameter;

/** The user's choices of noise, distribution and variance formula. */
record ForecastSettings(MovingAverage noise, boolean normal, String variance) {
  static final Parameter<String> DISTRIBUTION =
      Parameter.choice(
              "distribution",
              "Distribution of log cost; student allows for the error in the noise's size.",
              "student",
              "normal")
          .withDefault("student");
  static final Parameter<String> VARIANCE =
      Parameter.choice(
              "variance",
              "Formula for the error variance; the last two need experience to keep its past growth.",
              "exact",
              "constant-growth",
              "simple")
          .withDefault("exact");

  static ForecastSettings of(Options options, Parameter<Double> coefficient) {
    return new ForecastSettings(
        new MovingAverage(options.get(coefficient)),
        options.get(DISTRIBUTION).equals("normal"),
        options.get(VARIANCE));
  }
}
