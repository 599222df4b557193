package org.curvecast.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.result.Table;
import org.jspecify.annotations.Nullable;

/** One model's forecast of one technology under one scenario; {@code years} starts at horizon 1. */
record Outlook(Fit fit, Start start, Scenario scenario, List<Predictive> years) {
  static Outlook of(Fit fit, Start start, Scenario scenario) {
    List<Predictive> years =
        IntStream.rangeClosed(1, scenario.horizon())
            .mapToObj(t -> fit.fitted().forecast(scenario.future().until(t)))
            .toList();
    return new Outlook(fit, start, scenario, years);
  }

  String technology() {
    return fit.technology().name();
  }

  String model() {
    return fit.model().name();
  }

  int horizon() {
    return years.size();
  }

  Predictive at(int horizon) {
    return years.get(horizon - 1);
  }

  /** The cost that is not exceeded with this probability; at horizon 0, the starting cost. */
  double cost(int horizon, double probability) {
    return horizon == 0 ? start.cost() : start.cost() * Math.exp(at(horizon).quantile(probability));
  }

  String costUnit() {
    return start.relative() ? "times today's cost" : fit.technology().units().cost();
  }

  /** A table row that starts with technology, model and scenario. */
  @Nullable Object[] row(@Nullable Object... rest) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(technology(), model(), scenario.name()));
    cells.addAll(Arrays.asList(rest));
    return cells.toArray();
  }

  /** A table that starts with those three columns. */
  static Table.Builder table(String name, String title) {
    return Table.named(name, title).text("technology", "model", "scenario");
  }
}
