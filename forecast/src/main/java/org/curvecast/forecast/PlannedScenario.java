package org.curvecast.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.data.Deployment;
import org.curvecast.api.procedure.Context;
import org.curvecast.numerics.YearlyValues;
import org.curvecast.numerics.display.Figures;

/** Checks one plan from a file against the history, and joins the two. */
final class PlannedScenario {
  /** A first figure this many times beyond the past trend is taken for a different unit. */
  private static final double MISMATCH = 20;

  /**
   * A distant first figure can hide a unit behind the trend, so this multiple of today draws a
   * warning.
   */
  private static final double SUSPECT = 100;

  private final Deployment plan;
  private final Fit fit;
  private final Start start;
  private final Context context;
  private final String unit;

  /** The plan's figures by years from the start. */
  private final NavigableMap<Integer, Double> values = new TreeMap<>();

  PlannedScenario(Deployment plan, Fit fit, Start start, Context context) {
    this.plan = plan;
    this.fit = fit;
    this.start = start;
    this.context = context;
    unit = fit.technology().units().quantity();
    plan.values().forEach((year, value) -> values.put(year - start.year().orElseThrow(), value));
  }

  Scenario build() {
    if (values.isEmpty() || values.lastKey() < 1) {
      throw problem(
          "has no year after " + start.yearAt(0) + ", where the forecast starts. Add later years.");
    }
    checkValues();
    return plan.cumulative() ? fromCumulative(horizon()) : fromProduction(horizon());
  }

  private void checkValues() {
    double previous = 0;
    for (Map.Entry<Integer, Double> year : plan.values().entrySet()) {
      if (year.getValue() < 0) {
        throw problem("has negative production in " + year.getKey() + ". Correct it.");
      }
      if (plan.cumulative() && year.getValue() < previous) {
        throw problem(
            "has cumulative production that falls in "
                + year.getKey()
                + ". Correct it, or head the column 'production' if the figures are yearly.");
      }
      previous = year.getValue();
    }
  }

  private int horizon() {
    int end = values.lastKey();
    if (!context.options().has(ForecastOptions.HORIZON)) {
      if (end > ForecastOptions.LONGEST_HORIZON) {
        throw problem(
            "ends "
                + end
                + " years after the start, and the longest horizon is 200. Give --horizon, or check --year.");
      }
      return end;
    }
    int asked = context.options().get(ForecastOptions.HORIZON);
    if (asked > end) {
      note("ends in " + start.yearAt(end) + ", and so does its forecast.");
    }
    return Math.min(asked, end);
  }

  private Scenario fromCumulative(int horizon) {
    if (start.retention() < 1) {
      note("gives cumulative figures, which are taken as experience after forgetting.");
    }
    if (values.firstKey() > 0) {
      if (start.experience().isEmpty()) {
        if (!fit.model().usesExperience()) {
          return Scenario.timeOnly(plan.scenario(), horizon, List.of(), unit);
        }
        throw problem(
            "cannot be tied to today's experience, which is unknown. Add its figure for "
                + start.yearAt(0)
                + ".");
      }
      convertUnit();
      double today = start.experience().getAsDouble();
      if (values.firstEntry().getValue() < today) {
        throw mismatch("below", "experience", values.firstEntry(), today);
      }
      requireNear(values.firstEntry(), 0, today, start.trend(), "experience");
      values.put(0, today);
    }
    NavigableMap<Integer, Double> yearly = YearlyValues.interpolated(values).tailMap(0, true);
    double own = yearly.firstEntry().getValue();
    if (own == 0) {
      throw problem(
          "has no cumulative production in "
              + start.yearAt(0)
              + ". Include what was made before the start.");
    }
    double toHistory = start.experience().orElse(own) / own;
    List<Double> levels = yearly.values().stream().map(level -> level * toHistory).toList();
    return Scenario.ofExperience(
        plan.scenario(),
        "cumulative production follows the scenario '" + plan.scenario() + "'",
        levels,
        horizon,
        start,
        start.experience().isPresent() ? unit : plan.unit());
  }

  private Scenario fromProduction(int horizon) {
    if (start.experience().isEmpty() && fit.model().usesExperience()) {
      throw problem(
          "gives yearly production, and today's experience, to which it adds, is unknown. Give cumulative"
              + " production instead, with its figure for "
              + start.yearAt(0)
              + ".");
    }
    convertUnit();
    Map.Entry<Integer, Double> first = requireNonNull(values.higherEntry(0));
    Map.Entry<Integer, Double> today = start.production().lastEntry();
    if (today != null && today.getValue() > 0) {
      double own = values.getOrDefault(today.getKey(), today.getValue());
      if (Math.abs(own / today.getValue() - 1) > 0.1) {
        note(
            "has "
                + Figures.rounded(own)
                + " for "
                + start.yearAt(today.getKey())
                + ", where the history's "
                + Figures.rounded(today.getValue(), unit)
                + " is used. Check that both measure the same thing.");
      }
      requireNear(
          first, today.getKey(), today.getValue(), start.productionGrowth(), "yearly production");
      if (first.getValue() > 0 && first.getValue() * MISMATCH < today.getValue()) {
        note(
            "starts far below today's yearly production, "
                + Figures.rounded(today.getValue(), unit)
                + ". Check its unit.");
      }
    }
    return Scenario.ofProduction(
        plan.scenario(),
        "yearly production follows the scenario '" + plan.scenario() + "'",
        values,
        horizon,
        start,
        unit.isEmpty() ? plan.unit() : unit);
  }

  private void convertUnit() {
    if (unit.isEmpty() || plan.unit().isEmpty()) {
      return;
    }
    OptionalDouble factor = QuantityUnits.factor(plan.unit(), unit);
    if (factor.isEmpty()) {
      note(
          "is in "
              + plan.unit()
              + " and the history in "
              + unit
              + ". The figures are used as they are: check that these are one unit.");
    } else if (factor.getAsDouble() != 1) {
      values.replaceAll((year, value) -> value * factor.getAsDouble());
      note("was converted from " + plan.unit() + " to " + unit + ".");
    }
  }

  private void requireNear(
      Map.Entry<Integer, Double> first,
      int since,
      double today,
      OptionalDouble growth,
      String what) {
    double onTrend = today * Math.exp(Math.max(0, growth.orElse(0)) * (first.getKey() - since));
    if (first.getValue() > MISMATCH * onTrend) {
      throw mismatch("far above", what, first, today);
    }
    if (first.getValue() > SUSPECT * today) {
      note(
          "starts at "
              + Figures.rounded(first.getValue() / today)
              + " times today's "
              + what
              + ". Check for a unit mismatch.");
    }
  }

  private CurvecastException mismatch(
      String side, String what, Map.Entry<Integer, Double> first, double today) {
    return problem(
        "starts at "
            + Figures.rounded(first.getValue())
            + " in "
            + start.yearAt(first.getKey())
            + ", "
            + side
            + " today's "
            + what
            + " of "
            + Figures.rounded(today, unit)
            + ". Check for a unit mismatch: use the history's unit, or give"
            + " cumulative figures that include "
            + start.yearAt(0)
            + ", whose unit does not matter.");
  }

  private CurvecastException problem(String what) {
    return new CurvecastException("the scenario '" + plan.scenario() + "' " + what);
  }

  private void note(String what) {
    context.note(fit.technology().name() + ": the scenario '" + plan.scenario() + "' " + what);
  }
}
