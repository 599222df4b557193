package org.curvecast.numerics.backtest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.PluginException;
import org.curvecast.api.UsageException;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.procedure.Context;
import org.curvecast.numerics.ErrorVariance;
import org.curvecast.numerics.Regression;
import org.curvecast.numerics.display.Figures;

/**
 * One model's forecasts from every origin of one history, set against what happened.
 *
 * @param history the rows used
 * @param origins those from which the model could forecast
 * @param scores one per origin and horizon
 * @param skipped the number of other origins, by the reason
 */
public record Backtest(
    History history, List<Origin> origins, List<Score> scores, Map<String, Integer> skipped) {
  /**
   * One forecast and its outcome, as changes in log cost.
   *
   * @param origin where it was made
   * @param row the row forecast
   * @param forecast its median
   * @param scale its scale
   * @param pit its distribution function at the outcome
   * @param crps its continuous ranked probability score
   * @param logScore its negative log density at the outcome
   * @param volatility the window's standard deviation of yearly changes, K
   */
  public record Score(
      Origin origin,
      int row,
      double forecast,
      double scale,
      double pit,
      double crps,
      double logScore,
      double volatility) {
    /** The years ahead. */
    public int horizon() {
      return origin.horizon(row);
    }

    /** The year in which the forecast was made. */
    public int originYear() {
      return origin.history().year(origin.last());
    }

    /** Actual minus forecast. */
    public double error() {
      return origin.outcome(row) - forecast;
    }

    /** The error divided by K, squared. */
    public double squaredError() {
      return Math.pow(error() / volatility, 2);
    }

    /** The error divided by K sqrt(A): Student under Moore's law with independent noise. */
    public double mooreNormalized() {
      return error() / volatility / Math.sqrt(ErrorVariance.benchmark(horizon(), origin.steps()));
    }
  }

  /** Hindcasts each technology that a model can forecast, with a note on whatever it cannot. */
  public static List<Backtest> ofPanel(Context context, CostModel model, List<CostModel> beside) {
    Windows windows = Windows.of(context.options());
    return context.eachTechnology(
        technology -> {
          String subject = technology.name() + " (" + model.name() + "): ";
          Backtest test =
              of(model, context.history(technology, model, beside), windows, context.options());
          if (test.scores.isEmpty()) {
            throw new CurvecastException(subject + "no usable window. " + test.whyEmpty(windows));
          }
          if (!test.skipped.isEmpty()) {
            context.note(subject + test.skippedInWords());
          }
          return test;
        });
  }

  /** Hindcasts one history. */
  public static Backtest of(CostModel model, History history, Windows windows, Options options) {
    List<Origin> origins = new ArrayList<>();
    List<Score> scores = new ArrayList<>();
    Map<String, Integer> skipped = new LinkedHashMap<>();
    for (Origin origin : windows.origins(history)) {
      try {
        scores.addAll(score(model, origin, options));
        origins.add(origin);
      } catch (UsageException | PluginException e) {
        throw e;
      } catch (CurvecastException e) {
        String reason =
            e.getCause() instanceof CurvecastException cause ? cause.getMessage() : e.getMessage();
        skipped.merge(reason, 1, Integer::sum);
      }
    }
    return new Backtest(history, origins, scores, skipped);
  }

  private static List<Score> score(CostModel model, Origin origin, Options options) {
    History window = origin.window();
    double volatility = Regression.moore(window).sigma();
    if (volatility == 0) {
      throw new CurvecastException("the change in cost has no variation, so errors have no scale.");
    }
    FittedModel fit = model.fit(window, options);
    List<Score> scores = new ArrayList<>();
    for (int row = origin.last() + 1; row <= origin.end(); row++) {
      Predictive forecast = fit.forecast(origin.futureTo(row));
      if (forecast.scale() < Regression.NO_VARIATION) {
        throw new CurvecastException(
            "the model fits with no variation left, so its forecast has no scale.");
      }
      double outcome = origin.outcome(row);
      scores.add(
          new Score(
              origin,
              row,
              forecast.median(),
              forecast.scale(),
              forecast.cdf(outcome),
              forecast.crps(outcome),
              -forecast.logDensity(outcome),
              volatility));
    }
    return scores;
  }

  private String whyEmpty(Windows windows) {
    if (!skipped.isEmpty()) {
      return skippedInWords();
    }
    boolean enough = history.size() >= windows.size() + 2;
    return (enough ? "Too many years are missing" : "The series is too short")
        + ": a window needs "
        + (windows.size() + 1)
        + " consecutive years and a later one, and it has "
        + Figures.count(history.size(), "year", "years")
        + " from "
        + history.year(0)
        + " to "
        + history.year(history.steps())
        + (enough
            ? ". Fill the gaps; fit and forecast work without."
            : ". Add years, or lower --window.");
  }

  private String skippedInWords() {
    int count = skipped.values().stream().mapToInt(Integer::intValue).sum();
    return count
        + " of "
        + Figures.count(count + origins.size(), "window", "windows")
        + " could not be scored"
        + (skipped.size() > 1 ? ", the first because " : ", because ")
        + skipped.keySet().iterator().next();
  }
}
