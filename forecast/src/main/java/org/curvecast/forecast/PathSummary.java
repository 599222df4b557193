package org.curvecast.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.numerics.display.Figures;

/** One outlook's paths, summarised. {@code reached} is by horizon, and empty without a target. */
record PathSummary(
    PathSource source, String reference, List<PathQuantity> quantities, List<Double> reached) {
  private static final int PATHS_DRAWN = 25;

  /** Samples all the scenarios of one fit together, so that they can be compared path by path. */
  static List<PathSummary> of(
      List<Outlook> outlooks, int samples, double discount, Context context) {
    Optional<Double> target = context.options().find(ForecastOptions.TARGET);
    Outlook first = outlooks.get(0);
    List<PathSource> sources =
        outlooks.stream().map(outlook -> PathSource.of(outlook, context)).toList();
    List<PathTally> tallies =
        outlooks.stream().map(o -> new PathTally(o, first, samples, discount, target)).toList();
    for (int sample = 0; sample < samples; sample++) {
      context.checkCancelled();
      double[] reference = sources.get(0).costs(sample);
      for (int i = 0; i < sources.size(); i++) {
        tallies.get(i).add(sample, i == 0 ? reference : sources.get(i).costs(sample), reference);
      }
    }
    return IntStream.range(0, sources.size())
        .mapToObj(
            i ->
                new PathSummary(
                    sources.get(i),
                    first.scenario().name(),
                    tallies.get(i).quantities(),
                    target.isPresent()
                        ? Arrays.stream(tallies.get(i).reached()).boxed().toList()
                        : List.of()))
        .toList();
  }

  Outlook outlook() {
    return source.outlook();
  }

  String sentence() {
    StringBuilder words =
        new StringBuilder(
            outlook().technology()
                + " ("
                + outlook().model()
                + ", "
                + outlook().scenario().name()
                + "):");
    for (PathQuantity quantity : quantities) {
      words.append(
          switch (quantity.name()) {
            case "final_cost" ->
                " the median cost "
                    + outlook().start().when(quantity.horizon())
                    + " is "
                    + Figures.rounded(quantity.median(), quantity.unit())
                    + ".";
            case "target_year" ->
                " The chance that the target is not reached by then is "
                    + Figures.percent(requireNonNull(quantity.notReached()))
                    + ".";
            case "cost_difference" ->
                outlook().fit().model().usesExperience()
                    ? " The chance that cost ends lower than under '"
                        + reference
                        + "' is "
                        + Figures.percent(requireNonNull(quantity.lower()))
                        + "."
                    : "";
            default -> "";
          });
    }
    return words.toString();
  }

  Chart chart(int samples) {
    Outlook outlook = outlook();
    double[] x = times();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.band(
            "Forecast",
            "95% interval",
            x,
            FanCharts.costs(outlook, 0.025),
            FanCharts.costs(outlook, 0.975)));
    for (int sample = 0; sample < Math.min(samples, PATHS_DRAWN); sample++) {
      layers.add(
          Layer.of("Sample paths", Layer.Mark.LINE, x, source.costs(sample))
              .labelled("path " + (sample + 1)));
    }
    String title = outlook.technology() + ": sample paths (" + FanCharts.legend(outlook) + ")";
    return new Chart(
        "paths-" + outlook.technology() + "-" + FanCharts.legend(outlook),
        title,
        "",
        FanCharts.timeAxis(outlook),
        FanCharts.costAxis(outlook),
        layers);
  }

  Layer reachedLayer() {
    return Layer.of(
        FanCharts.legend(outlook()),
        Layer.Mark.LINE,
        times(),
        reached.stream().mapToDouble(share -> 100 * share).toArray());
  }

  private double[] times() {
    return IntStream.rangeClosed(0, outlook().horizon())
        .mapToDouble(outlook().start()::time)
        .toArray();
  }
}
