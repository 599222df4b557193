package org.curvecast.api.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A named table. A cell is a string, a finite number, a boolean, or null where there is no value.
 */
public final class Table implements Block {
  private final String name;
  private final String title;
  private final List<Column> columns;
  private final long size;
  private final Supplier<Stream<List<@Nullable Object>>> rows;
  private final boolean detail;

  private Table(
      String name,
      String title,
      List<Column> columns,
      long size,
      Supplier<Stream<List<@Nullable Object>>> rows,
      boolean detail) {
    this.name = name;
    this.title = title;
    this.columns = columns;
    this.size = size;
    this.rows = rows;
    this.detail = detail;
  }

  /**
   * {@return a builder of a table with no columns yet}
   *
   * @param name what {@code --table} and JSON call it
   * @param title what people see above it
   */
  public static Builder named(String name, String title) {
    return new Builder(name, title);
  }

  /** {@return what {@code --table} and JSON call this table} */
  public String name() {
    return name;
  }

  /** {@return what people see above it} */
  public String title() {
    return title;
  }

  /** {@return its columns} */
  public List<Column> columns() {
    return columns;
  }

  /** {@return the number of rows} */
  public long size() {
    return size;
  }

  /** {@return the rows, each with a cell per column; there may be millions} */
  public Stream<List<@Nullable Object>> rows() {
    return rows.get();
  }

  /**
   * {@return the cells of a column}
   *
   * @param column its header
   */
  public List<@Nullable Object> cells(String column) {
    int index = columns.stream().map(Column::name).toList().indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException("the table " + name + " has no column " + column);
    }
    return rows().<@Nullable Object>map(row -> row.get(index)).toList();
  }

  /** {@return whether people see this table only when they ask for it by name} */
  public boolean isDetail() {
    return detail;
  }

  /** {@return this table, shown to people only when they ask for it by name} */
  public Table asDetail() {
    return new Table(name, title, columns, size, rows, true);
  }

  /**
   * {@return this table under another name}
   *
   * @param newName what {@code --table} and JSON call it
   */
  public Table renamed(String newName) {
    return new Table(newName, title, columns, size, rows, detail);
  }

  /** Collects the columns of a table, and then its rows. */
  public static final class Builder {
    private final String name;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    private Builder(String name, String title) {
      this.name = name;
      this.title = title;
    }

    /**
     * {@return this builder, with more columns of one kind}
     *
     * @param kind how people see their cells
     * @param names their headers, each new in this table
     */
    public Builder columns(Column.Kind kind, String... names) {
      for (String header : names) {
        if (!rows.isEmpty() || columns.stream().anyMatch(column -> column.name().equals(header))) {
          throw new IllegalArgumentException(
              "the column " + header + " is repeated or follows a row");
        }
        columns.add(new Column(header, kind));
      }
      return this;
    }

    /**
     * {@return this builder, with more columns of words}
     *
     * @param names their headers
     */
    public Builder text(String... names) {
      return columns(Column.Kind.TEXT, names);
    }

    /**
     * {@return this builder, with more columns of counts or years}
     *
     * @param names their headers
     */
    public Builder integer(String... names) {
      return columns(Column.Kind.INTEGER, names);
    }

    /**
     * {@return this builder, with more columns of quantities of any size}
     *
     * @param names their headers
     */
    public Builder number(String... names) {
      return columns(Column.Kind.NUMBER, names);
    }

    /**
     * {@return this builder, with more columns of estimates or scores}
     *
     * @param names their headers
     */
    public Builder decimal(String... names) {
      return columns(Column.Kind.DECIMAL, names);
    }

    /**
     * {@return this builder, with more columns of fractions}
     *
     * @param names their headers
     */
    public Builder share(String... names) {
      return columns(Column.Kind.SHARE, names);
    }

    /**
     * {@return this builder, with one more row}
     *
     * @param cells one per column; a number that is not finite becomes an empty cell
     */
    public Builder row(@Nullable Object... cells) {
      rows.add(clean(cells, columns.size()));
      return this;
    }

    /** {@return the table} */
    public Table build() {
      List<List<@Nullable Object>> copy = List.copyOf(rows);
      return new Table(name, title, List.copyOf(columns), copy.size(), copy::stream, false);
    }

    /**
     * {@return a table whose rows are made as they are read, for one too large to hold}
     *
     * @param size the number of rows
     * @param source gives the same rows on every call, with cells as {@link #row} takes them
     */
    public Table build(long size, Supplier<Stream<@Nullable Object[]>> source) {
      List<Column> copy = List.copyOf(columns);
      return new Table(
          name,
          title,
          copy,
          size,
          () -> source.get().map(cells -> clean(cells, copy.size())),
          false);
    }

    private static List<@Nullable Object> clean(@Nullable Object[] cells, int width) {
      if (cells.length != width) {
        throw new IllegalArgumentException("a row has " + cells.length + " cells, not " + width);
      }
      List<@Nullable Object> row = new ArrayList<>(width);
      for (Object cell : cells) {
        if (cell instanceof Number number) {
          row.add(Double.isFinite(number.doubleValue()) ? number : null);
        } else {
          row.add(cell == null || cell instanceof Boolean ? cell : cell.toString());
        }
      }
      return Collections.unmodifiableList(row);
    }
  }
}
