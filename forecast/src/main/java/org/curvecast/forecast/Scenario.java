package org.curvecast.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.model.Future;
import org.curvecast.numerics.YearlyValues;
import org.curvecast.numerics.display.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A future path of experience and the production behind it.
 *
 * @param name as tables show it
 * @param assumption completes "if ..."
 * @param future the growth of log experience; zeros if that is unknown
 * @param experience its level in years 0, 1 and so on; empty if unknown
 * @param production in years 1, 2 and so on; empty if unknown
 * @param unit the unit of both; {@link #RELATIVE} if only their growth is known
 */
record Scenario(
    String name,
    String assumption,
    Future future,
    List<Double> experience,
    List<Double> production,
    String unit) {
  static final String RELATIVE = "today's experience";

  /** For a model that ignores deployment, on a series with no experience. */
  static Scenario timeOnly(String name, int horizon, List<Double> production, String unit) {
    return new Scenario(
        name,
        "the past trend in cost goes on",
        Future.steady(0, horizon),
        List.of(),
        production,
        unit);
  }

  /** Experience that grows at a constant rate. */
  static Scenario steady(String name, double rate, int horizon, Start start, String unit) {
    double level = start.experience().orElse(1);
    List<Double> levels =
        IntStream.rangeClosed(0, horizon).mapToObj(t -> level * Math.exp(rate * t)).toList();
    String assumption =
        "experience "
            + (rate >= 0 ? "grows" : "shrinks")
            + " by "
            + Figures.percent(Math.abs(Math.expm1(rate)))
            + " a year (log growth "
            + Figures.rounded(rate)
            + ")";
    return new Scenario(
        name,
        assumption,
        Future.steady(rate, horizon),
        levels,
        impliedProduction(levels, horizon, start),
        start.experience().isPresent() ? unit : RELATIVE);
  }

  /** From levels of experience in years 0, 1 and so on, which may go on past the horizon. */
  static Scenario ofExperience(
      String name, String assumption, List<Double> levels, int horizon, Start start, String unit) {
    return new Scenario(
        name,
        assumption,
        growth(levels, horizon),
        levels.subList(0, horizon + 1),
        impliedProduction(levels, horizon, start),
        unit);
  }

  /** From future production, which continues the past by the rule of the history. */
  static Scenario ofProduction(
      String name,
      String assumption,
      Map<Integer, Double> planned,
      int horizon,
      Start start,
      String unit) {
    NavigableMap<Integer, Double> known = new TreeMap<>(planned);
    known.putAll(start.production());
    NavigableMap<Integer, Double> yearly = YearlyValues.interpolated(known);
    int firstNeeded = start.experience().isPresent() ? 1 - start.lag() : 1;
    if (yearly.firstKey() > firstNeeded) {
      throw new CurvecastException(
          "the scenario '"
              + name
              + "' needs production from "
              + start.yearAt(firstNeeded)
              + " on, and neither it nor the history gives that. Add that year to the scenario.");
    }
    List<Double> production = List.copyOf(yearly.subMap(1, true, horizon, true).values());
    if (start.experience().isEmpty()) {
      return timeOnly(name, horizon, production, unit);
    }
    List<Double> levels = new ArrayList<>(List.of(start.experience().getAsDouble()));
    for (int t = 1; t <= horizon; t++) {
      levels.add(
          start.retention() * levels.get(t - 1) + requireNonNull(yearly.get(t - start.lag())));
    }
    if (levels.contains(0.0)) {
      throw new CurvecastException(
          "in the scenario '" + name + "' all experience is forgotten. Lower --depreciation.");
    }
    return new Scenario(name, assumption, growth(levels, horizon), levels, production, unit);
  }

  private static Future growth(List<Double> levels, int horizon) {
    return Future.of(
        IntStream.range(0, horizon)
            .mapToDouble(t -> Math.log(levels.get(t + 1) / levels.get(t)))
            .toArray());
  }

  /** Inverts the experience rule. Past its last level, experience keeps its last rate of growth. */
  private static List<Double> impliedProduction(List<Double> levels, int horizon, Start start) {
    int last = levels.size() - 1;
    double ratio = levels.get(last) / levels.get(last - 1);
    IntToDoubleFunction level =
        t -> levels.get(Math.min(t, last)) * Math.pow(ratio, Math.max(0, t - last));
    return IntStream.rangeClosed(1 + start.lag(), horizon + start.lag())
        .mapToObj(
            t ->
                Math.max(
                    0, level.applyAsDouble(t) - start.retention() * level.applyAsDouble(t - 1)))
        .toList();
  }

  int horizon() {
    return future.horizon();
  }

  @Nullable Double experienceAt(int horizon) {
    return experience.isEmpty() ? null : experience.get(horizon);
  }
}
