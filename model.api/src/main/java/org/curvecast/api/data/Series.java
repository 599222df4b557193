package org.curvecast.api.data;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.curvecast.api.CurvecastException;
import org.jspecify.annotations.Nullable;

/**
 * One technology's record, a row a year. {@link SeriesBuilder} makes one from raw rows.
 *
 * @param technology its name
 * @param source where it came from, such as a file name
 * @param units its units
 * @param observations in increasing order of year; years may be missing
 * @param notes what the user should know whenever this series is used
 */
public record Series(
    String technology,
    String source,
    Units units,
    List<Observation> observations,
    List<String> notes) {
  /**
   * Copies the lists, and checks that years increase and that costs are positive.
   *
   * @param technology its name
   * @param source where it came from, such as a file name
   * @param units its units
   * @param observations in increasing order of year; years may be missing
   * @param notes what the user should know whenever this series is used
   */
  public Series {
    observations = List.copyOf(observations);
    notes = List.copyOf(notes);
    long previous = Long.MIN_VALUE;
    for (Observation row : observations) {
      if (row.year() <= previous) {
        throw new CurvecastException(
            technology + ": the year " + row.year() + " is repeated or out of order.");
      }
      if (row.cost() != null && !(row.cost() > 0 && Double.isFinite(row.cost()))) {
        throw new CurvecastException(
            technology + ": the cost in " + row.year() + " must be a number above zero.");
      }
      previous = row.year();
    }
  }

  /**
   * {@return the part of this series between two years}
   *
   * @param from the first year kept
   * @param to the last year kept
   */
  public Series between(int from, int to) {
    List<Observation> kept =
        observations.stream().filter(row -> row.year() >= from && row.year() <= to).toList();
    return new Series(technology, source, units, kept, notes);
  }

  /** {@return the observed costs by year} */
  public NavigableMap<Integer, Double> costs() {
    return column(Observation::cost);
  }

  /** {@return yearly production by year, without negative values, which cannot be right} */
  public NavigableMap<Integer, Double> production() {
    NavigableMap<Integer, Double> production = column(Observation::production);
    production.values().removeIf(value -> value < 0);
    return production;
  }

  /** {@return the reported cumulative production by year} */
  public NavigableMap<Integer, Double> cumulative() {
    return column(Observation::cumulative);
  }

  private NavigableMap<Integer, Double> column(Function<Observation, @Nullable Double> cell) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    for (Observation row : observations) {
      Double value = cell.apply(row);
      if (value != null) {
        values.put(row.year(), value);
      }
    }
    return values;
  }
}
