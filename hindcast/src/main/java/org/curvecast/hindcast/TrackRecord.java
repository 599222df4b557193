package org.curvecast.hindcast;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.curvecast.api.result.Layer;
import org.curvecast.numerics.backtest.Backtest;

/** One model's scored forecasts, by technology. */
record TrackRecord(String model, Map<String, List<Backtest.Score>> byTechnology) {
  static TrackRecord of(String model, List<Backtest> tests) {
    Map<String, List<Backtest.Score>> byTechnology = new LinkedHashMap<>();
    tests.forEach(test -> byTechnology.put(test.history().technology(), test.scores()));
    return new TrackRecord(model, byTechnology);
  }

  /** The records cut down to the forecasts that all of them hold, in the same order in each. */
  static List<TrackRecord> common(List<TrackRecord> records) {
    List<TrackRecord> cut =
        records.stream()
            .map(record -> new TrackRecord(record.model, new LinkedHashMap<>()))
            .toList();
    for (String technology : records.get(0).byTechnology.keySet()) {
      Set<Long> shared = records.get(0).keys(technology);
      records.forEach(record -> shared.retainAll(record.keys(technology)));
      for (int i = 0; i < records.size() && !shared.isEmpty(); i++) {
        cut.get(i)
            .byTechnology
            .put(
                technology,
                records.get(i).scores(technology).stream()
                    .filter(s -> shared.contains(key(s)))
                    .toList());
      }
    }
    return cut;
  }

  private Set<Long> keys(String technology) {
    return scores(technology).stream()
        .map(TrackRecord::key)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static long key(Backtest.Score score) {
    return score.originYear() * 100_000L + score.horizon();
  }

  List<Backtest.Score> scores(String technology) {
    return byTechnology.getOrDefault(technology, List.of());
  }

  List<Backtest.Score> scores() {
    return byTechnology.values().stream().flatMap(List::stream).toList();
  }

  int size() {
    return byTechnology.values().stream().mapToInt(List::size).sum();
  }

  NavigableMap<Integer, List<Backtest.Score>> byHorizon() {
    return scores().stream()
        .collect(groupingBy(Backtest.Score::horizon, TreeMap::new, Collectors.toList()));
  }

  /** A line of some figure against the horizon. */
  Layer line(String name, Layer.Mark mark, ToDoubleFunction<Backtest.Score> figure) {
    NavigableMap<Integer, List<Backtest.Score>> horizons = byHorizon();
    return Layer.of(
        name,
        mark,
        horizons.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
        horizons.values().stream().mapToDouble(scores -> Tally.mean(scores, figure)).toArray());
  }
}
