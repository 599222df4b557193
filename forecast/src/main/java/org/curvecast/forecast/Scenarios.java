package org.curvecast.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.procedure.Context;
import org.curvecast.numerics.display.Figures;

/** The scenarios that a call's options describe. */
final class Scenarios {
  private final Context context;
  private final Options options;
  private final Optional<Integer> lastYear;
  private final Optional<ScenarioFile> file;

  /** {@code lastYear} is a calendar year to reach, in place of the default horizon. */
  Scenarios(Context context, Optional<Integer> lastYear) {
    this.context = context;
    this.lastYear = lastYear;
    options = context.options();
    file =
        options
            .find(ForecastOptions.SCENARIOS)
            .map(location -> new ScenarioFile(context, location));
  }

  /** Whether the user asked for anything but the trend. */
  private boolean chosen() {
    return file.isPresent()
        || options.has(ForecastOptions.GROWTH)
        || options.has(ForecastOptions.SATURATION);
  }

  List<Scenario> of(Fit fit, Start start) {
    int horizon =
        lastYear
            .map(year -> year - start.year().orElse(year))
            .filter(years -> years >= 1)
            .map(years -> Math.min(years, ForecastOptions.LONGEST_HORIZON))
            .orElseGet(() -> options.get(ForecastOptions.HORIZON));
    String unit = fit.technology().units().quantity();
    if (!chosen()) {
      return List.of(trend(fit, start, horizon, unit));
    }
    List<Scenario> scenarios = new ArrayList<>();
    for (double rate : options.find(ForecastOptions.GROWTH).orElse(List.of())) {
      scenarios.add(Scenario.steady("growth " + Figures.exact(rate), rate, horizon, start, unit));
    }
    for (double ceiling : options.find(ForecastOptions.SATURATION).orElse(List.of())) {
      scenarios.add(sCurve(ceiling, horizon, start, unit));
    }
    file.ifPresent(plans -> scenarios.addAll(plans.scenarios(fit, start)));
    if (scenarios.stream().map(Scenario::name).distinct().count() < scenarios.size()) {
      throw new CurvecastException(
          "two of its scenarios have the same name. Rename or remove one in the file.");
    }
    if (start.experience().isPresent()
        && (file.isPresent() || options.has(ForecastOptions.SATURATION))) {
      context.note(
          fit.technology().name()
              + ": as in its history, a year's experience counts production up to "
              + (start.lag() == 0
                  ? "and including that year."
                  : Figures.count(start.lag(), "year", "years") + " before."));
    }
    if (!fit.model().usesExperience()) {
      context.note(
          "The model "
              + fit.model().name()
              + " ignores deployment: its cost is the same in every scenario.");
    }
    return scenarios;
  }

  private static Scenario trend(Fit fit, Start start, int horizon, String unit) {
    if (start.trend().isPresent()) {
      return Scenario.steady("trend", start.trend().getAsDouble(), horizon, start, unit);
    }
    if (fit.model().usesExperience()) {
      throw new CurvecastException(
          "the past growth of experience, r, is unknown, so a scenario is required. Give --growth or --scenarios.");
    }
    return Scenario.timeOnly("trend", horizon, List.of(), unit);
  }

  /** A logistic curve through the last observed production that starts at its past growth rate. */
  private static Scenario sCurve(double ceiling, int horizon, Start start, String unit) {
    OptionalDouble growth = start.productionGrowth();
    if (growth.isEmpty()) {
      throw new CurvecastException(
          "--saturation continues past production, and there is none. Give data with production, or use --growth.");
    }
    Map.Entry<Integer, Double> last = start.production().lastEntry();
    double today = last.getValue();
    if (growth.getAsDouble() <= 0 || today <= 0) {
      throw new CurvecastException(
          "--saturation needs production that has been growing, and this has not. Use --growth or --scenarios.");
    }
    if (ceiling <= today) {
      throw new CurvecastException(
          "--saturation "
              + Figures.exact(ceiling)
              + " is not above today's yearly production, "
              + Figures.rounded(today, unit)
              + ". Give a higher level, in that unit.");
    }
    double speed = growth.getAsDouble() / (1 - today / ceiling);
    Map<Integer, Double> planned = new TreeMap<>();
    for (int t = last.getKey() + 1; t <= horizon; t++) {
      planned.put(
          t, ceiling / (1 + (ceiling / today - 1) * Math.exp(-speed * (t - last.getKey()))));
    }
    String assumption = "yearly production levels off at " + Figures.rounded(ceiling, unit);
    return Scenario.ofProduction(
        "saturation " + Figures.exact(ceiling), assumption, planned, horizon, start, unit);
  }
}
