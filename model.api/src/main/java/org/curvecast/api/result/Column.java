package org.curvecast.api.result;

/**
 * A column of a table. Its kind sets the rounding for people; CSV and JSON keep full precision.
 *
 * @param name its header, which scripts rely on
 * @param kind how people see its cells
 */
public record Column(String name, Kind kind) {
  /** How people see a column's cells. */
  public enum Kind {
    /** Words. */
    TEXT,
    /** A count or a year. */
    INTEGER,
    /** A quantity of any size, to four significant digits. */
    NUMBER,
    /** An estimate or a score, to three decimals. */
    DECIMAL,
    /** A fraction, shown to people as a percentage. */
    SHARE
  }
}
