package org.curvecast.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.curvecast.api.Options;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.result.Result;

/** What forecast, paths and export start from, and what each must say about it. */
final class Outlooks {
  /** A horizon this many times the length of the data draws a warning. */
  private static final double FAR = 1.5;

  private static final String CONDITIONAL =
      "Every forecast is conditional on its scenario of deployment, which is assumed and not forecast.";
  private static final String CAUSAL =
      "Comparing scenarios assumes a causal link from deployment to cost. The data show only that the two moved together.";

  private Outlooks() {}

  /**
   * Does some work with each fit's outlooks, one per scenario; ordered by technology, then model.
   */
  static <T> List<T> each(
      Context context, Optional<Integer> lastYear, Function<List<Outlook>, T> work) {
    Scenarios scenarios = new Scenarios(context, lastYear);
    Map<String, List<Map.Entry<String, T>>> byModel =
        Fit.ofPanel(
            context,
            fit -> {
              Start start = Start.of(fit, context);
              List<Outlook> outlooks =
                  scenarios.of(fit, start).stream().map(s -> Outlook.of(fit, start, s)).toList();
              outlooks.forEach(outlook -> warn(outlook, context));
              context.note(CONDITIONAL);
              if (outlooks.size() > 1) {
                context.note(CAUSAL);
              }
              return Map.entry(fit.technology().name(), work.apply(outlooks));
            });
    Map<String, List<T>> byTechnology = new LinkedHashMap<>();
    context
        .technologies()
        .forEach(technology -> byTechnology.put(technology.name(), new ArrayList<>()));
    byModel.values().stream()
        .flatMap(List::stream)
        .forEach(done -> requireNonNull(byTechnology.get(done.getKey())).add(done.getValue()));
    return byTechnology.values().stream().flatMap(List::stream).toList();
  }

  /** A result that records what the outlooks rest on. */
  static Result.Builder result(String title, List<Outlook> outlooks, Options options) {
    List<String> technologies = outlooks.stream().map(Outlook::technology).distinct().toList();
    Result.Builder result =
        Result.titled(technologies.size() == 1 ? title + ": " + technologies.get(0) : title);
    longReach(outlooks).ifPresent(result::note);
    if (outlooks.stream().allMatch(outlook -> outlook.at(1).expectedRatio().isPresent())) {
      result.assume("distribution", "normal");
    }
    result.assume(
        "conditional_on_scenario",
        outlooks.stream().map(o -> o.scenario().name()).distinct().collect(joining(", ")));
    options.find(ForecastOptions.COST).ifPresent(cost -> result.assume("starting_cost", cost));
    options.find(ForecastOptions.YEAR).ifPresent(year -> result.assume("starting_year", year));
    options.find(ForecastOptions.TARGET).ifPresent(cost -> result.assume("target", cost));
    return result;
  }

  private static Optional<String> longReach(List<Outlook> outlooks) {
    Map<String, String> far = new LinkedHashMap<>();
    for (Outlook outlook : outlooks) {
      double years = outlook.fit().yearsOfData().orElse(Double.POSITIVE_INFINITY);
      if (outlook.horizon() > FAR * years) {
        far.putIfAbsent(
            outlook.technology(),
            outlook.technology() + " (" + outlook.horizon() + " years from " + (int) years + ")");
      }
    }
    return far.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The forecast reaches much further than the history it rests on for "
                + String.join(", ", far.values())
                + ". Its intervals assume that the same law holds throughout.");
  }

  private static void warn(Outlook outlook, Context context) {
    if (outlook.at(outlook.horizon()).scale() == 0) {
      context.note(
          outlook.technology()
              + ": the model "
              + outlook.model()
              + " fits with no variation left, so its intervals have"
              + " no width. Check whether these costs were computed and not observed.");
    }
    if (Double.isInfinite(outlook.cost(outlook.horizon(), 0.975))) {
      context.note(
          outlook.technology()
              + ": some costs are too large to write and are left blank. Shorten --horizon.");
    }
  }
}
