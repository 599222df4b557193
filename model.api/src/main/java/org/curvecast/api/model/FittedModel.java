package org.curvecast.api.model;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model with its parameters estimated. Only {@link #forecast} is required. Immutable: several
 * threads may use it at once.
 */
@ConsumerType
@FunctionalInterface
public interface FittedModel {
  /**
   * {@return the distribution of the change in log cost, from the last observation to the end of
   * the future}
   *
   * @param future experience in each year up to the one forecast
   */
  Predictive forecast(Future future);

  /** {@return the estimates by name, which {@code fit} shows as columns in the map's order} */
  default Map<String, Double> estimates() {
    return Map.of();
  }

  /**
   * {@return a source of cost histories like the fitted one, if the model can simulate} It takes
   * the estimates as true, keeps the observed years and experience, and gives one change in log
   * cost per step of the history. {@code surrogate} needs it.
   */
  default Optional<Simulator> simulator() {
    return Optional.empty();
  }

  /**
   * {@return a source of joint future paths, if the model has one} It gives one change in log cost
   * per future year, whose running sums are distributed as {@link #forecast} says. For scenarios to
   * share their draws, the draws of a year must not depend on experience or on later years. Without
   * it, {@code paths} joins the yearly forecasts as a random walk would.
   *
   * @param future experience in each year of the path
   */
  default Optional<Simulator> sampler(Future future) {
    return Optional.empty();
  }

  /**
   * {@return the forecast as a formula in past changes, if it is linear in them} {@code surrogate}
   * then evaluates the formula and does not refit the model, which is far quicker.
   *
   * @param future experience in each year up to the one forecast
   */
  default Optional<LinearForecast> linearForecast(Future future) {
    return Optional.empty();
  }
}
