package org.curvecast.api.data;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.jspecify.annotations.Nullable;

/**
 * Turns time-stamped rows, in any order, into a yearly {@link Series}.
 *
 * <p>A date belongs to its calendar year. A decimal year is rounded where the rows lie a year or
 * more apart, and floored otherwise. Rows within one year are combined: the geometric mean of cost,
 * the sum of production, the last cumulative figure. Not safe for several threads.
 */
public final class SeriesBuilder {
  /** Points read off a plot are a year apart only roughly. */
  private static final double NEARLY_A_YEAR = 0.8;

  private static final int LAST_YEAR = 9999;

  private record Row(
      double time,
      @Nullable LocalDate date,
      int line,
      @Nullable Double cost,
      @Nullable Double production,
      @Nullable Double cumulative) {
    String stamp() {
      return date != null
          ? date.toString()
          : BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
    }
  }

  private final String technology;
  private final String source;
  private final Units units;
  private final List<Row> rows = new ArrayList<>();

  /**
   * Starts an empty series.
   *
   * @param technology its name
   * @param source where it comes from, such as a file name
   * @param units its units
   */
  public SeriesBuilder(String technology, String source, Units units) {
    this.technology = technology;
    this.source = source;
    this.units = units;
  }

  /**
   * Adds a row stamped with a whole or decimal year. Missing values are null.
   *
   * @param line the row's line in the source, for messages
   * @param year the time stamp
   * @param cost the unit cost
   * @param production production in the row's period
   * @param cumulative cumulative production
   */
  public void add(
      int line,
      double year,
      @Nullable Double cost,
      @Nullable Double production,
      @Nullable Double cumulative) {
    rows.add(new Row(year, null, line, cost, production, cumulative));
  }

  /**
   * Adds a row stamped with a date. Missing values are null.
   *
   * @param line the row's line in the source, for messages
   * @param date the time stamp
   * @param cost the unit cost
   * @param production production in the row's period
   * @param cumulative cumulative production
   */
  public void add(
      int line,
      LocalDate date,
      @Nullable Double cost,
      @Nullable Double production,
      @Nullable Double cumulative) {
    double time = date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    rows.add(new Row(time, date, line, cost, production, cumulative));
  }

  /**
   * {@return this builder without the rows outside {@code --from} and {@code --to}, unless that is
   * all of them} A fault in years that the user left out then does not matter.
   *
   * @param options the options of the call
   */
  public SeriesBuilder trimmed(Options options) {
    // Half a year's margin keeps the stamps that may be rounded up into the range.
    double from = options.find(DataRequest.FROM).orElse(Integer.MIN_VALUE) - 0.5;
    double to = options.find(DataRequest.TO).orElse(Integer.MAX_VALUE) + 1.0;
    Predicate<Row> outside = row -> row.time < from || row.time >= to;
    if (!rows.stream().allMatch(outside)) {
      rows.removeIf(outside);
    }
    return this;
  }

  /**
   * {@return the series, with a note on any rounding or combining}
   *
   * @throws CurvecastException naming the line, for a cost that is not above zero or a repeated
   *     time stamp
   */
  public Series build() {
    rows.forEach(this::check);
    rows.sort(Comparator.comparingDouble(Row::time));
    boolean round = smallestGap() >= NEARLY_A_YEAR;
    List<Observation> years = new ArrayList<>();
    for (int start = 0, end = 0; start < rows.size(); start = end) {
      int year = year(rows.get(start), round);
      while (end < rows.size() && year(rows.get(end), round) == year) {
        end++;
      }
      years.add(combine(year, rows.subList(start, end)));
    }
    List<String> notes = new ArrayList<>();
    if (rows.stream().anyMatch(row -> row.date == null && row.time != Math.rint(row.time))) {
      notes.add(
          technology
              + ": decimal years were "
              + (round ? "rounded to the nearest year." : "assigned to their calendar year."));
    }
    if (years.size() < rows.size()) {
      notes.add(
          technology
              + ": "
              + rows.size()
              + " rows were combined into "
              + years.size()
              + " years (geometric mean of cost, sum of production, last cumulative figure).");
    }
    return new Series(technology, source, units, years, notes);
  }

  private void check(Row row) {
    if (!(row.time >= 0 && row.time <= LAST_YEAR)) {
      throw problem(row, "the year is not between 0 and " + LAST_YEAR + ". Correct it.");
    }
    if (row.cost != null && !(row.cost > 0)) {
      throw problem(
          row,
          "the cost in "
              + row.stamp()
              + " is "
              + (row.cost == 0 ? "zero" : "negative")
              + ", and the models work on its logarithm. Correct it, or leave the cell blank.");
    }
  }

  private double smallestGap() {
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < rows.size(); i++) {
      Row earlier = rows.get(i - 1);
      Row row = rows.get(i);
      if (row.time == earlier.time) {
        throw problem(
            row,
            "the time stamp "
                + row.stamp()
                + " is repeated from line "
                + earlier.line
                + ". Remove one of the rows, or give them different technology names.");
      }
      smallest = Math.min(smallest, row.time - earlier.time);
    }
    return smallest;
  }

  private static int year(Row row, boolean round) {
    return (int) (round && row.date == null ? Math.round(row.time) : Math.floor(row.time));
  }

  private static Observation combine(int year, List<Row> rows) {
    Double cost = null;
    Double production = null;
    Double cumulative = null;
    double logSum = 0;
    int costs = 0;
    for (Row row : rows) {
      if (row.cost != null) {
        logSum += Math.log(row.cost);
        cost = ++costs == 1 ? row.cost : Math.exp(logSum / costs);
      }
      if (row.production != null) {
        production = production == null ? row.production : production + row.production;
      }
      if (row.cumulative != null) {
        cumulative = row.cumulative;
      }
    }
    return new Observation(year, cost, production, cumulative);
  }

  private CurvecastException problem(Row row, String what) {
    return new CurvecastException(technology + " (" + source + ", line " + row.line + "): " + what);
  }
}
