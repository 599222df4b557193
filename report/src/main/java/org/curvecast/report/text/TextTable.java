package org.curvecast.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.curvecast.api.result.Column;
import org.curvecast.api.result.Table;
import org.curvecast.report.data.Rows;
import org.curvecast.report.human.Outline;
import org.jspecify.annotations.Nullable;

/** Writes a table in aligned columns. It reads the rows several times and holds none of them. */
final class TextTable {
  private static final String GAP = "  ";

  private final Table table;
  private final List<TextColumn> columns = new ArrayList<>();

  TextTable(Table table, Outline outline) throws IOException {
    this.table = table;
    for (int position : outline.shown()) {
      columns.add(new TextColumn(table.columns().get(position), position));
    }
    Rows.each(table, this::measure);
  }

  /** Columns that do not fit in the width continue below, beside the ones that name each row. */
  void write(Writer out, int width) throws IOException {
    String separator = "";
    for (List<TextColumn> panel : panels(width)) {
      out.write(separator);
      out.write(line(panel, TextColumn::header));
      out.write(line(panel, TextColumn::rule));
      Rows.each(table, row -> out.write(line(panel, column -> column.cell(row))));
      separator = "\n";
    }
    if (table.size() == 0) {
      out.write("(no rows)\n");
    }
  }

  private void measure(List<@Nullable Object> row) {
    for (TextColumn column : columns) {
      column.measure(row);
    }
  }

  private List<List<TextColumn>> panels(int width) {
    List<TextColumn> keys = keys(width / 2);
    List<List<TextColumn>> panels = new ArrayList<>();
    List<TextColumn> panel = new ArrayList<>(keys);
    for (TextColumn column : columns.subList(keys.size(), columns.size())) {
      boolean fitsBelow = span(keys) + column.width() <= width;
      if (fitsBelow && span(panel) + column.width() > width) {
        panels.add(panel);
        panel = new ArrayList<>(keys);
      }
      panel.add(column);
    }
    panels.add(panel);
    return panels;
  }

  /** The leading words and the first count or year, as far as they fit; at least one column. */
  private List<TextColumn> keys(int room) {
    int count = Math.min(1, columns.size());
    while (count < columns.size()
        && columns.get(count - 1).kind() == Column.Kind.TEXT
        && isKey(columns.get(count).kind())
        && span(columns.subList(0, count + 1)) <= room) {
      count++;
    }
    return columns.subList(0, count);
  }

  private static boolean isKey(Column.Kind kind) {
    return kind == Column.Kind.TEXT || kind == Column.Kind.INTEGER;
  }

  /** The room that columns take, with the gap after each. */
  private static int span(List<TextColumn> columns) {
    int span = 0;
    for (TextColumn column : columns) {
      span += column.width() + GAP.length();
    }
    return span;
  }

  private static String line(List<TextColumn> panel, Function<TextColumn, String> content) {
    StringBuilder line = new StringBuilder();
    for (TextColumn column : panel) {
      line.append(content.apply(column)).append(GAP);
    }
    return line.toString().stripTrailing() + "\n";
  }
}
