package org.curvecast.datasource.file.meaning;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Statistic;
import org.curvecast.datasource.file.layout.Trace;

/** Keeps the centre of a distribution: a mean among percentiles, or else a median, is the cost. */
final class Spread {
  private Spread() {}

  static List<Measure> withoutBounds(List<Measure> measures) {
    Set<Statistic> present = EnumSet.noneOf(Statistic.class);
    measures.forEach(measure -> measure.traces().forEach(trace -> present.add(of(trace))));
    Set<Statistic> dropped = EnumSet.noneOf(Statistic.class);
    if (present.size() > 1) {
      dropped.add(Statistic.BOUND);
    }
    if (present.contains(Statistic.MEAN)) {
      dropped.add(Statistic.MEDIAN);
    }
    return measures.stream()
        .map(
            measure ->
                measure.with(
                    measure.traces().stream()
                        .filter(trace -> !dropped.contains(of(trace)))
                        .toList()))
        .filter(measure -> !measure.traces().isEmpty())
        .toList();
  }

  private static Statistic of(Trace trace) {
    return trace.headings().stream()
        .map(Heading::statistic)
        .min(Comparator.naturalOrder())
        .orElse(Statistic.NONE);
  }
}
