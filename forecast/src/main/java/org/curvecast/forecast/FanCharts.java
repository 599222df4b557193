package org.curvecast.forecast;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.model.History;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.numerics.display.Figures;

/** One technology's history and forecasts, against year and against cumulative production. */
record FanCharts(List<Outlook> outlooks, List<Double> levels, Optional<Double> target) {
  private static final int MOST_CHARTED = 12;
  private static final int MOST_IN_TERMINAL = 3;

  /** More overlaid fans than this keep only their widest band. */
  private static final int MOST_WITH_EVERY_BAND = 2;

  static List<Chart> of(List<Outlook> all, List<Double> levels, Optional<Double> target) {
    Map<String, List<Outlook>> byTechnology =
        all.stream()
            .collect(groupingBy(Outlook::technology, LinkedHashMap::new, Collectors.toList()));
    String cut =
        byTechnology.size() > MOST_CHARTED
            ? " Only the first " + MOST_CHARTED + " technologies are charted."
            : "";
    String caption =
        "Lines are medians and bands are intervals, conditional on the scenario." + cut;
    List<Chart> charts = new ArrayList<>();
    for (List<Outlook> outlooks : byTechnology.values().stream().limit(MOST_CHARTED).toList()) {
      charts.add(
          new FanCharts(distinct(outlooks), levels, target)
              .byYear(caption, byTechnology.size() <= MOST_IN_TERMINAL));
      List<Outlook> learning =
          outlooks.stream().filter(outlook -> outlook.fit().model().usesExperience()).toList();
      if (!learning.isEmpty()) {
        charts.add(new FanCharts(learning, levels, target).byExperience(caption));
      }
    }
    return charts;
  }

  /** A model that ignores deployment is drawn once. */
  private static List<Outlook> distinct(List<Outlook> outlooks) {
    Set<String> drawn = new HashSet<>();
    return outlooks.stream()
        .filter(o -> o.fit().model().usesExperience() || drawn.add(o.model()))
        .toList();
  }

  static String legend(Outlook outlook) {
    boolean plain =
        !outlook.fit().model().usesExperience() || outlook.scenario().name().equals("trend");
    return plain ? outlook.model() : outlook.model() + ", " + outlook.scenario().name();
  }

  static Axis timeAxis(Outlook outlook) {
    return Axis.whole(outlook.start().year().isPresent() ? "Year" : "Years from today");
  }

  static Axis costAxis(Outlook outlook) {
    return Axis.log(outlook.costUnit().isEmpty() ? "Cost" : "Cost (" + outlook.costUnit() + ")");
  }

  private Chart byYear(String caption, boolean inTerminal) {
    Outlook first = outlooks.get(0);
    List<Layer> layers =
        layers(
            (outlook, t) -> outlook.start().time(t),
            (history, row) ->
                first.start().time(history.year(row) - history.year(history.steps())));
    return new Chart(
        "fan-year-" + first.technology(),
        first.technology() + ": cost by year",
        caption,
        timeAxis(first),
        costAxis(first),
        layers,
        inTerminal);
  }

  private Chart byExperience(String caption) {
    Outlook first = outlooks.get(0);
    List<Layer> layers =
        layers(
            (outlook, t) -> outlook.scenario().experience().get(t),
            (history, row) -> Math.exp(history.logExperience(row)));
    String unit = first.scenario().unit();
    String shown = unit.equals(Scenario.RELATIVE) ? "times today's" : unit;
    return new Chart(
        "fan-experience-" + first.technology(),
        first.technology() + ": cost by cumulative production",
        caption,
        Axis.log("Cumulative production" + (shown.isEmpty() ? "" : " (" + shown + ")")),
        costAxis(first),
        layers);
  }

  private List<Layer> layers(
      ToDoubleBiFunction<Outlook, Integer> future, ToDoubleBiFunction<History, Integer> past) {
    List<Layer> layers = new ArrayList<>();
    List<Double> widestFirst =
        levels.stream()
            .sorted(Comparator.reverseOrder())
            .limit(outlooks.size() > MOST_WITH_EVERY_BAND ? 1 : levels.size())
            .toList();
    for (Outlook outlook : outlooks) {
      double[] x =
          IntStream.rangeClosed(0, outlook.horizon())
              .mapToDouble(t -> future.applyAsDouble(outlook, t))
              .toArray();
      for (double level : widestFirst) {
        double lower = ForecastCommand.lower(level);
        layers.add(
            Layer.band(
                legend(outlook),
                Figures.exact(level) + "% interval",
                x,
                costs(outlook, lower),
                costs(outlook, 1 - lower)));
      }
      layers.add(
          Layer.of(legend(outlook), Layer.Mark.LINE, x, costs(outlook, 0.5)).labelled("median"));
    }
    outlooks
        .get(0)
        .fit()
        .history()
        .ifPresent(
            history ->
                layers.add(
                    Layer.of(
                        "History",
                        Layer.Mark.OBSERVED,
                        IntStream.range(0, history.size())
                            .mapToDouble(row -> past.applyAsDouble(history, row))
                            .toArray(),
                        IntStream.range(0, history.size())
                            .mapToDouble(row -> Math.exp(history.logCost(row)))
                            .toArray())));
    DoubleSummaryStatistics range =
        layers.stream()
            .flatMap(layer -> layer.points().stream())
            .mapToDouble(Layer.Point::x)
            .summaryStatistics();
    target.ifPresent(
        cost ->
            layers.add(
                Layer.of(
                    "Target",
                    Layer.Mark.REFERENCE,
                    new double[] {range.getMin(), range.getMax()},
                    new double[] {cost, cost})));
    return layers;
  }

  static double[] costs(Outlook outlook, double probability) {
    return IntStream.rangeClosed(0, outlook.horizon())
        .mapToDouble(t -> outlook.cost(t, probability))
        .toArray();
  }
}
