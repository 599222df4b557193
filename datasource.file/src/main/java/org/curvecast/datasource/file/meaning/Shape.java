package org.curvecast.datasource.file.meaning;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.curvecast.datasource.file.cell.Stamp;
import org.curvecast.datasource.file.layout.Trace;
import org.jspecify.annotations.Nullable;

/** What the numbers themselves say about whether a quantity is cumulative. */
final class Shape {
  /** Installed capacity dips when plants retire. */
  private static final double RETIREMENT = 0.1;

  private static final double ROUNDING = 0.02;
  private static final int SERIES_SAMPLED = 50;

  private Shape() {}

  /** Whether nearly every series only rises, but for small dips. */
  static boolean isStock(Measure measure) {
    return measure.traces().stream().filter(trace -> !rises(trace, RETIREMENT)).count() * 5
        <= measure.traces().size() - 1;
  }

  /** Whether no series ever falls, and the first has at least so many values. */
  static boolean neverFalls(Measure measure, int values) {
    return inOrder(measure.traces().get(0)).size() >= values
        && measure.traces().stream().allMatch(trace -> rises(trace, 0));
  }

  /** Whether one measure is the running total of another, before or including each year. */
  static boolean sums(Measure total, Measure yearly) {
    int agreeing = 0;
    int steps = 0;
    for (int i = 0;
        i < Math.min(SERIES_SAMPLED, Math.min(total.traces().size(), yearly.traces().size()));
        i++) {
      NavigableMap<Double, Double> totals = inOrder(total.traces().get(i));
      NavigableMap<Double, Double> added = inOrder(yearly.traces().get(i));
      for (Map.Entry<Double, Double> entry : totals.entrySet()) {
        Map.Entry<Double, Double> before = totals.lowerEntry(entry.getKey());
        if (before != null && added.containsKey(entry.getKey())) {
          double step = entry.getValue() - before.getValue();
          agreeing +=
              isNear(step, added.get(entry.getKey())) || isNear(step, added.get(before.getKey()))
                  ? 1
                  : 0;
          steps++;
        }
      }
    }
    return steps >= 3 && agreeing >= 0.8 * steps;
  }

  private static boolean isNear(double step, @Nullable Double value) {
    return value != null && Math.abs(step - value) <= ROUNDING * Math.abs(step);
  }

  private static boolean rises(Trace trace, double dip) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : inOrder(trace).values()) {
      if (value < highest * (1 - dip)) {
        return false;
      }
      highest = value;
    }
    return true;
  }

  private static NavigableMap<Double, Double> inOrder(Trace trace) {
    NavigableMap<Double, Double> values = new TreeMap<>();
    for (int i = 0; i < trace.stamps().size(); i++) {
      Stamp stamp = trace.stamps().get(i);
      if (!Double.isNaN(trace.figures().value(i))) {
        values.put(stamp.order(), trace.figures().value(i));
      }
    }
    return values;
  }
}
