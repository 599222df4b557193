package org.curvecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.result.Column;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;

/** The rows of a result's table or of a reference file, to filter and read by column name. */
public record Rows(List<Map<String, Object>> all) {
  /** The rows of a table; an empty cell is absent from its row. */
  public static Rows of(Result result, String name) {
    Table table = result.table(name);
    List<String> header = table.columns().stream().map(Column::name).toList();
    return new Rows(table.rows().map(cells -> row(header, cells)).toList());
  }

  /** The rows of a CSV file without quotes. */
  public static Rows of(Path file) {
    try {
      List<List<String>> lines =
          Files.readAllLines(file).stream().map(line -> List.of(line.split(",", -1))).toList();
      return new Rows(lines.stream().skip(1).map(cells -> row(lines.get(0), cells)).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> row(List<String> header, List<?> cells) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 0; i < header.size(); i++) {
      if (cells.get(i) != null) {
        row.put(header.get(i), cells.get(i));
      }
    }
    return row;
  }

  /** The rows whose cell in a column reads as the value does. */
  public Rows where(String column, Object value) {
    return new Rows(
        all.stream()
            .filter(row -> value.toString().equals(String.valueOf(row.get(column))))
            .toList());
  }

  /** Each row on its own. */
  public List<Rows> each() {
    return all.stream().map(row -> new Rows(List.of(row))).toList();
  }

  /** A column's cells as text. */
  public List<String> texts(String column) {
    return all.stream().map(row -> row.getOrDefault(column, "").toString()).toList();
  }

  /** A column's cells as numbers. */
  public double[] numbers(String column) {
    return texts(column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** A cell of the only row, as text. */
  public String text(String column) {
    assertThat(all).hasSize(1);
    return texts(column).get(0);
  }

  /** A cell of the only row, as a number. */
  public double number(String column) {
    return Double.parseDouble(text(column));
  }
}
