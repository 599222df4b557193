package org.curvecast.forecast;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Options;
import org.curvecast.api.Parameter;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.procedure.Procedure;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The command {@code paths}. */
@Component
public final class PathsCommand implements Procedure {
  private static final int MOST_DESCRIBED = 12;
  private static final Parameter<Integer> SAMPLES =
      Parameter.integer("samples", "The number of paths.")
          .where(count -> count >= 1 && count <= 1_000_000, "from 1 to 1,000,000")
          .withDefault("10000");
  private static final Parameter<Double> DISCOUNT =
      Parameter.number("discount", "Yearly discount rate for spending.")
          .where(rate -> rate > -1 && rate < 1, "a fraction between -1 and 1 (0.05, not 5)")
          .withDefault("0");

  @Override
  public String name() {
    return "paths";
  }

  @Override
  public String description() {
    return "Samples whole cost paths: when a target is reached, total spending, and scenario differences.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return ForecastOptions.and(SAMPLES, DISCOUNT, Context.SEED);
  }

  @Override
  public Result run(Context context) {
    Options options = context.options();
    int samples = options.get(SAMPLES);
    double discount = options.get(DISCOUNT);
    List<PathSummary> all =
        Outlooks.each(
                context,
                Optional.empty(),
                outlooks -> PathSummary.of(outlooks, samples, discount, context))
            .stream()
            .flatMap(List::stream)
            .toList();
    Result.Builder result =
        Outlooks.result("Sample paths", all.stream().map(PathSummary::outlook).toList(), options)
            .assume("samples", samples)
            .assume("discount", discount)
            .assume("seed", options.get(Context.SEED))
            .add(summary(all))
            .add(samples(all, samples));
    if (options.has(ForecastOptions.TARGET)) {
      result.add(reached(all));
      result.note(
          "A blank target_year lies beyond the horizon. On a path that never gets there, the learning investment counts up to the horizon.");
    }
    if (options.has(ForecastOptions.LEVELS)) {
      result.note(
          "--levels had no effect: paths gives 95% intervals. Any other follows from --table samples.");
    }
    if (all.size() <= MOST_DESCRIBED) {
      all.forEach(summary -> result.say(summary.sentence()));
    }
    addCharts(result, all.stream().limit(MOST_DESCRIBED).toList(), samples);
    return result.build();
  }

  private static Table summary(List<PathSummary> all) {
    Table.Builder table =
        Outlook.table(
                "summary", "Quantiles over the paths; differences are from the first scenario")
            .text("quantity")
            .number("lo95", "median", "hi95")
            .share("p_not_reached", "p_lower")
            .integer("horizon")
            .text("unit");
    for (PathSummary summary : all) {
      for (PathQuantity q : summary.quantities()) {
        table.row(
            summary
                .outlook()
                .row(
                    q.name(),
                    q.lo(),
                    q.median(),
                    q.hi(),
                    q.notReached(),
                    q.lower(),
                    q.horizon(),
                    q.unit()));
      }
    }
    return table.build();
  }

  /** Too many to hold, so each path is drawn again as it is written. */
  private static Table samples(List<PathSummary> all, int samples) {
    long size =
        all.stream().mapToLong(summary -> (long) samples * summary.outlook().horizon()).sum();
    return Outlook.table("samples", "Every path")
        .integer("sample", "year", "horizon")
        .number("cost")
        .build(
            size,
            () ->
                IntStream.range(0, Math.multiplyExact(all.size(), samples))
                    .boxed()
                    .flatMap(i -> rows(all.get(i / samples), i % samples)))
        .asDetail();
  }

  private static Stream<@Nullable Object[]> rows(PathSummary summary, int sample) {
    Outlook outlook = summary.outlook();
    double[] costs = summary.source().costs(sample);
    return IntStream.rangeClosed(1, outlook.horizon())
        .mapToObj(t -> outlook.row(sample + 1, outlook.start().yearAt(t), t, costs[t]));
  }

  private static Table reached(List<PathSummary> all) {
    Table.Builder table =
        Outlook.table("reached", "The chance that the target has been reached")
            .integer("year", "horizon")
            .share("p_reached");
    for (PathSummary summary : all) {
      for (int t = 1; t < summary.reached().size(); t++) {
        table.row(
            summary
                .outlook()
                .row(summary.outlook().start().yearAt(t), t, summary.reached().get(t)));
      }
    }
    return table.build().asDetail();
  }

  private static void addCharts(Result.Builder result, List<PathSummary> shown, int samples) {
    Set<String> drawn = new HashSet<>();
    Map<String, List<PathSummary>> byTechnology =
        shown.stream()
            .filter(
                summary ->
                    drawn.add(
                        summary.outlook().technology()
                            + "\n"
                            + FanCharts.legend(summary.outlook())))
            .collect(
                groupingBy(
                    summary -> summary.outlook().technology(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byTechnology.forEach(
        (technology, summaries) -> {
          if (!summaries.get(0).reached().isEmpty()) {
            result.add(
                new Chart(
                    "reached-" + technology,
                    technology + ": has the target been reached?",
                    "",
                    FanCharts.timeAxis(summaries.get(0).outlook()),
                    Axis.linear("Chance (%)"),
                    summaries.stream().map(PathSummary::reachedLayer).toList()));
          }
          summaries.forEach(summary -> result.add(summary.chart(samples)));
        });
  }
}
