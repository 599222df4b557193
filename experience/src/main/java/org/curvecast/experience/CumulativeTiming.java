package org.curvecast.experience;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.curvecast.api.Names;
import org.curvecast.api.data.Series;
import org.curvecast.numerics.Regression;

/**
 * How a cumulative column relates to the yearly one, judged from the numbers.
 *
 * @param lag 1 if it counts production before each year; 0 if it includes the year, or if the
 *     numbers cannot tell
 * @param mismatched the years in which its rise is not that production
 * @param sumsOwnProduction whether it matches, and starts from no more than one year's production
 */
record CumulativeTiming(int lag, List<Integer> mismatched, boolean sumsOwnProduction) {
  /** Published figures are rounded, so a rise may differ from production by this share of it. */
  private static final double TOLERANCE = 0.05;

  static CumulativeTiming of(Series series) {
    NavigableMap<Integer, Double> cumulative = series.cumulative();
    NavigableMap<Integer, Double> production = series.production();
    NavigableMap<Integer, Double> including = misfits(cumulative, production, 0);
    NavigableMap<Integer, Double> before = misfits(cumulative, production, 1);
    int lag = typical(before) < typical(including) - Regression.NO_VARIATION ? 1 : 0;
    NavigableMap<Integer, Double> misfits = lag == 1 ? before : including;
    List<Integer> mismatched =
        misfits.entrySet().stream()
            .filter(year -> year.getValue() > TOLERANCE)
            .map(Map.Entry::getKey)
            .toList();
    Map.Entry<Integer, Double> first = cumulative.firstEntry();
    double oneYear =
        Math.max(
            production.getOrDefault(first.getKey(), 0.0),
            production.getOrDefault(first.getKey() - 1, 0.0));
    boolean fromNothing = first.getValue() <= oneYear * 1.001;
    return new CumulativeTiming(lag, mismatched, fromNothing && typical(misfits) <= TOLERANCE);
  }

  Optional<String> disagreement() {
    if (mismatched.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the cumulative figures disagree with yearly production in "
            + Names.list(mismatched.stream().map(String::valueOf).toList())
            + ". The cumulative ones were used; check both columns and their units.");
  }

  /** For each year, the gap between the rise and production, as a share of the larger. */
  private static NavigableMap<Integer, Double> misfits(
      NavigableMap<Integer, Double> cumulative, NavigableMap<Integer, Double> production, int lag) {
    NavigableMap<Integer, Double> misfits = new TreeMap<>();
    cumulative.forEach(
        (year, total) -> {
          Double previous = cumulative.get(year - 1);
          Double made = production.get(year - lag);
          if (previous != null && made != null) {
            double rise = total - previous;
            misfits.put(year, rise == made ? 0 : Math.abs(rise - made) / Math.max(rise, made));
          }
        });
    return misfits;
  }

  private static double typical(NavigableMap<Integer, Double> misfits) {
    return misfits.values().stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.MAX_VALUE);
  }
}
