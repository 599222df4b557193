package org.curvecast.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.Series;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Technology;
import org.curvecast.api.procedure.Context;
import org.curvecast.numerics.Regression;
import org.curvecast.numerics.YearlyValues;
import org.curvecast.numerics.display.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Where a forecast starts. Years in the maps are counted from the start, which is 0.
 *
 * @param year the calendar year, if known
 * @param cost the cost, or 1 if only relative costs are known
 * @param relative whether that is so
 * @param trend the past yearly log growth of experience, r
 * @param experience its level, if known
 * @param retention the share of experience that survives a year
 * @param lag the years before production counts as experience
 * @param production past yearly production, observed or implied by experience
 */
record Start(
    OptionalInt year,
    double cost,
    boolean relative,
    OptionalDouble trend,
    OptionalDouble experience,
    double retention,
    int lag,
    NavigableMap<Integer, Double> production) {
  static Start of(Fit fit, Context context) {
    Optional<Integer> givenYear = context.options().find(ForecastOptions.YEAR);
    Optional<Double> givenCost = context.options().find(ForecastOptions.COST);
    Technology technology = fit.technology();
    if (fit.history().isEmpty()) {
      // Without a history, the timing is the paper's: production counts from the next year.
      return new Start(
          givenYear.map(OptionalInt::of).orElseGet(OptionalInt::empty),
          givenCost.orElse(1.0),
          givenCost.isEmpty(),
          technology.published().orElseThrow().find("r"),
          OptionalDouble.empty(),
          1,
          1,
          new TreeMap<>());
    }
    History history = fit.history().get();
    int last = history.year(history.steps());
    int year = givenYear.orElse(last);
    double cost = givenCost.orElseGet(() -> requireNonNull(technology.series().costs().get(last)));
    if (year != last) {
      context.note(
          technology.name()
              + ": the data end in "
              + last
              + ", and --year treats that year's experience"
              + (givenCost.isPresent() ? " as that" : " and cost as those")
              + " of "
              + year
              + ".");
    }
    if (fit.model().usesExperience()
        && technology.series().observations().stream()
            .anyMatch(
                row ->
                    row.year() > last && (row.production() != null || row.cumulative() != null))) {
      context.note(
          technology.name()
              + ": the forecast starts from the cost of "
              + last
              + ", and later production in the data is not part of any scenario. To use it, put it in a scenario file.");
    }
    Experience known =
        technology.experience().orElseGet(() -> new Experience(new TreeMap<>(), 1, 1, List.of()));
    NavigableMap<Integer, Double> past =
        new TreeMap<>(known.byYear().subMap(history.year(0), true, last, true));
    past.keySet().retainAll(technology.series().costs().keySet());
    past.values().removeIf(level -> level <= 0);
    Double level = past.get(last);
    return new Start(
        OptionalInt.of(year),
        cost,
        false,
        drift(past),
        level == null ? OptionalDouble.empty() : OptionalDouble.of(level),
        known.retention(),
        known.lag(),
        production(technology.series(), known, last));
  }

  private static NavigableMap<Integer, Double> production(
      Series series, Experience known, int last) {
    NavigableMap<Integer, Double> production = new TreeMap<>();
    series
        .production()
        .headMap(last, true)
        .forEach((year, made) -> production.put(year - last, made));
    if (production.isEmpty()) {
      NavigableMap<Integer, Double> levels =
          YearlyValues.interpolated(known.byYear().headMap(last, true));
      levels.forEach(
          (year, level) -> {
            Double before = levels.get(year - 1);
            if (before != null) {
              production.put(year - known.lag() - last, level - known.retention() * before);
            }
          });
    }
    return production;
  }

  /** The mean yearly log growth of past production, g. */
  OptionalDouble productionGrowth() {
    return drift(production);
  }

  private static OptionalDouble drift(NavigableMap<Integer, Double> values) {
    return YearlyValues.logGrowth(values).stream().mapToDouble(Regression::slope).findFirst();
  }

  /** The calendar year at a horizon, or null. */
  @Nullable Integer yearAt(int horizon) {
    return year.isPresent() ? year.getAsInt() + horizon : null;
  }

  /** "in 2030", or "after 10 years". */
  String when(int horizon) {
    return year.isPresent()
        ? "in " + yearAt(horizon)
        : "after " + Figures.count(horizon, "year", "years");
  }

  /** The position of a horizon on a time axis. */
  double time(int horizon) {
    return year.orElse(0) + horizon;
  }
}
