package org.curvecast.experience;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.ExperienceRule;
import org.curvecast.api.data.Series;
import org.curvecast.numerics.Regression;
import org.curvecast.numerics.YearlyValues;
import org.curvecast.numerics.display.Figures;
import org.osgi.service.component.annotations.Component;

/** The source's own cumulative figures. */
@Component
public final class ReportedRule implements ExperienceRule {
  @Override
  public String name() {
    return "reported";
  }

  @Override
  public String description() {
    return "The cumulative column, as it is.";
  }

  @Override
  public Experience experience(Series series, Options options) {
    NavigableMap<Integer, Double> cumulative = series.cumulative();
    if (cumulative.isEmpty()) {
      throw new CurvecastException(
          "the rule 'reported' needs a cumulative column, and there is none. Name it with"
              + " --cumulative-column, or use --experience inferred.");
    }
    requireRising(cumulative);
    CumulativeTiming timing = CumulativeTiming.of(series);
    List<String> notes = new ArrayList<>();
    timing.disagreement().ifPresent(notes::add);
    if (timing.sumsOwnProduction()) {
      notes.add(
          "the cumulative column only sums the file's own production, so it may miss earlier"
              + " experience."
              + bothExponents(series));
    }
    return new Experience(cumulative, 1, timing.lag(), notes);
  }

  private static void requireRising(NavigableMap<Integer, Double> cumulative) {
    double previous = 0;
    for (Map.Entry<Integer, Double> year : cumulative.entrySet()) {
      if (year.getValue() < 0) {
        throw new CurvecastException(
            "cumulative production is negative in " + year.getKey() + ". Correct it.");
      }
      if (year.getValue() < previous) {
        throw new CurvecastException(
            "cumulative production falls in "
                + year.getKey()
                + ", from "
                + Figures.exact(previous)
                + " to "
                + Figures.exact(year.getValue())
                + ". Correct it, leave those years out with --from or --to, or, if the figures are"
                + " yearly, name them with --production-column.");
      }
      previous = year.getValue();
    }
  }

  private static String bothExponents(Series series) {
    try {
      String inferred = omega(series, Production.of(series, "inferred").stock(0).byYear());
      return " Omega is "
          + omega(series, series.cumulative())
          + " with --experience reported and "
          + inferred
          + " with --experience inferred.";
    } catch (CurvecastException noInferredExperience) {
      return " If you know how much, use --experience summed with --initial.";
    }
  }

  private static String omega(Series series, NavigableMap<Integer, Double> experience) {
    return YearlyValues.history(series, experience)
        .map(history -> Figures.rounded(Regression.wright(history).slope()))
        .orElse("unknown");
  }
}
