package org.curvecast.runtime;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvecast.api.data.Observation;
import org.curvecast.api.data.Units;
import org.curvecast.api.model.Technology;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;

/** Costs, production and experience as lines, one per technology. */
final class DataCharts {
  private static final int MAX_LINES = 100;

  private DataCharts() {}

  static List<Chart> of(List<Technology> all) {
    List<Technology> shown = all.stream().limit(MAX_LINES).toList();
    String caption =
        all.size() > MAX_LINES
            ? "One line for each of the first " + MAX_LINES + " technologies."
            : "One line for each technology.";
    Axis year = Axis.whole("Year");
    Axis cost = axis("Cost", shown, Units::cost);
    Axis production = axis("Yearly production", shown, Units::quantity);
    Axis experience = axis("Experience", shown, Units::quantity);
    return Stream.of(
            new Chart(
                "experience-curves",
                "Experience curves",
                caption,
                experience,
                cost,
                lines(shown, DataCharts::curve)),
            new Chart(
                "costs",
                "Cost by year",
                caption,
                year,
                cost,
                lines(shown, t -> byYear(t, t.series().costs()))),
            new Chart(
                "production",
                "Production by year",
                caption,
                year,
                production,
                lines(shown, t -> byYear(t, t.series().production()))),
            new Chart(
                "experience",
                "Experience by year",
                caption,
                year,
                experience,
                lines(shown, t -> byYear(t, experience(t)))))
        .filter(chart -> !chart.layers().isEmpty())
        .toList();
  }

  private static Axis axis(
      String label, List<Technology> technologies, Function<Units, String> unit) {
    List<String> units = technologies.stream().map(t -> unit.apply(t.units())).distinct().toList();
    String shown = units.size() > 1 ? "each in its own unit" : units.get(0);
    return Axis.log(shown.isEmpty() ? label : label + " (" + shown + ")");
  }

  private static List<Layer> lines(
      List<Technology> technologies, Function<Technology, Layer> line) {
    return technologies.stream().map(line).filter(layer -> !layer.points().isEmpty()).toList();
  }

  private static Map<Integer, Double> experience(Technology technology) {
    List<Observation> rows = technology.series().observations();
    int last = rows.get(rows.size() - 1).year();
    return technology
        .experience()
        .<Map<Integer, Double>>map(e -> e.byYear().headMap(last, true))
        .orElse(Map.of());
  }

  private static Layer byYear(Technology technology, Map<Integer, Double> values) {
    return Layer.of(
        technology.name(),
        Layer.Mark.LINE,
        values.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
        values.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Layer curve(Technology technology) {
    Map<Integer, Double> experience = experience(technology);
    NavigableMap<Integer, Double> costs = technology.series().costs();
    costs.keySet().retainAll(experience.keySet());
    return Layer.of(
        technology.name(),
        Layer.Mark.LINE,
        costs.keySet().stream().mapToDouble(experience::get).toArray(),
        costs.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
