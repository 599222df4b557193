package org.curvecast.api.model;

import java.util.List;

/**
 * A forecast as a formula in the window's changes in log cost, Y. With b the slope of Y on the
 * regressor through the origin (0 if the regressor is all zero) and RSS the residual sum of
 * squares, the forecast is Student with median {@code b * futureRegressor} and scale {@code
 * relativeScale * sqrt(RSS)}. None of the four parts may depend on costs, and only the middle two
 * on the horizon.
 *
 * @param regressor one value per step of the window
 * @param futureRegressor its sum over the future years
 * @param relativeScale the forecast's scale divided by the square root of RSS
 * @param degreesOfFreedom of the Student distribution; infinite for a normal one
 */
public record LinearForecast(
    List<Double> regressor, double futureRegressor, double relativeScale, double degreesOfFreedom) {
  /**
   * Copies the regressor, and checks that every number is in its domain.
   *
   * @param regressor one value per step of the window
   * @param futureRegressor its sum over the future years
   * @param relativeScale the forecast's scale divided by the square root of RSS
   * @param degreesOfFreedom of the Student distribution; infinite for a normal one
   */
  public LinearForecast {
    regressor = List.copyOf(regressor);
    if (!regressor.stream().allMatch(Double::isFinite)
        || !Double.isFinite(futureRegressor)
        || !(relativeScale > 0 && Double.isFinite(relativeScale))
        || !(degreesOfFreedom > 0)) {
      throw new IllegalArgumentException(
          "a linear forecast needs finite numbers and a scale above 0");
    }
  }
}
