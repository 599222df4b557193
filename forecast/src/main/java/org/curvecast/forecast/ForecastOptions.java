package org.curvecast.forecast;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.Parameter;

/** The options that forecast, paths and export share. */
final class ForecastOptions {
  static final int LONGEST_HORIZON = 200;

  /** More than twentyfold a year is a percentage typed for a fraction. */
  private static final double FASTEST_GROWTH = 3;

  static final Parameter<Integer> HORIZON =
      Parameter.integer(
              "horizon", "Years to forecast; a scenario file sets its own unless this is given.")
          .where(
              years -> years >= 1 && years <= LONGEST_HORIZON,
              "from 1 to " + LONGEST_HORIZON + " years")
          .withDefault("20");
  static final Parameter<List<Double>> GROWTH =
      Parameter.numbers(
              "growth",
              "Yearly log growth of experience, a scenario for each; by default its past rate r.")
          .where(
              rates -> rates.stream().allMatch(rate -> rate >= 0 && rate <= FASTEST_GROWTH),
              "from 0 to 3, as a fraction (0.2, not 20); cumulative production cannot fall");
  static final Parameter<List<Double>> SATURATION =
      Parameter.numbers(
          "saturation", "Yearly production at which an S-curve levels off, a scenario for each.");
  static final Parameter<String> SCENARIOS =
      Parameter.text("scenarios", "FILE", "A file of future yearly or cumulative production.");
  static final Parameter<Double> COST =
      Parameter.number("cost", "The cost to start from; by default the last observed, or 1.")
          .where(cost -> cost > 0, "above zero");
  static final Parameter<Integer> YEAR =
      Parameter.integer("year", "The year to start from; by default the last observed.")
          .where(year -> year >= 0 && year <= 9999, "a year from 0 to 9999");
  static final Parameter<Double> TARGET =
      Parameter.number("target", "A cost whose chance of being reached you want to know.")
          .where(cost -> cost > 0, "above zero");
  static final Parameter<List<Double>> LEVELS =
      Parameter.numbers("levels", "The intervals to give, in percent.")
          .where(
              levels -> levels.stream().allMatch(level -> level >= 1 && level < 100),
              "percentages from 1 to below 100, such as 68,95")
          .withDefault("68,95");

  private ForecastOptions() {}

  /** The shared options and a command's own. */
  static List<Parameter<?>> and(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(HORIZON, GROWTH, SATURATION, SCENARIOS, COST, YEAR, TARGET, LEVELS));
    return all;
  }
}
