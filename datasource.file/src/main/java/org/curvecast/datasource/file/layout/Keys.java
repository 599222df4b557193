package org.curvecast.datasource.file.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Names;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.cell.Stamp;
import org.curvecast.datasource.file.cell.Statistic;
import org.curvecast.datasource.file.grid.Setting;

/**
 * Chooses the label columns that tell one series from another. A column under an unfamiliar header
 * counts only if rows would otherwise collide, or if nothing else names them: a column of remarks
 * must not cut a series into pieces.
 *
 * @param stamps the rows' times in a long table; empty in a wide one, where a row is a whole series
 * @param unnamedValues whether the headers leave open what the numbers are, so that labels may say
 *     it
 */
record Keys(Scan scan, List<Stamp> stamps, boolean unnamedValues) {
  private static final int SAMPLE = 200;

  /** The keys from left to right; the columns before {@code firstTime} may name the rows. */
  List<LabelColumn> choose(List<LabelColumn> all, int firstTime) {
    List<LabelColumn> keys = new ArrayList<>();
    List<LabelColumn> spare = new ArrayList<>();
    for (LabelColumn column : classify(all)) {
      if (column.kind() != LabelKind.NOTE) {
        (column.kind() == LabelKind.UNKNOWN ? spare : keys).add(column);
      }
    }
    while (!spare.isEmpty() && separator(keys, spare).isPresent()) {
      LabelColumn best = separator(keys, spare).orElseThrow();
      spare.removeIf(column -> column.index() == best.index());
      keys.add(best);
    }
    if (keys.stream()
        .allMatch(key -> key.kind() == LabelKind.UNIT || key.kind() == LabelKind.VARIABLE)) {
      spare.stream()
          .filter(column -> column.index() >= 0 && column.index() < firstTime && repeats(column))
          .findFirst()
          .ifPresent(keys::add);
    }
    keys.sort(Comparator.comparingInt(LabelColumn::index));
    report(keys, spare);
    return keys;
  }

  private List<LabelColumn> classify(List<LabelColumn> all) {
    Optional<Integer> technology = technology(all).map(LabelColumn::index);
    List<LabelColumn> classified = new ArrayList<>();
    for (LabelColumn column : all) {
      LabelKind kind = column.kind();
      if (technology.equals(Optional.of(column.index()))) {
        kind = kind == LabelKind.ENTITY ? kind : LabelKind.TECHNOLOGY;
      } else if (kind == LabelKind.TECHNOLOGY || kind == LabelKind.ENTITY) {
        kind = LabelKind.UNKNOWN;
      } else if (kind == LabelKind.UNKNOWN && unnamedValues) {
        kind = byContent(column);
      }
      classified.add(column.as(kind));
    }
    return classified;
  }

  private Optional<LabelColumn> technology(List<LabelColumn> all) {
    Setting option = scan.technologyColumn();
    if (option.value().isPresent()) {
      return Optional.of(
          all.stream()
              .filter(
                  column ->
                      column.index() >= 0 && Scan.selects(option, column.index(), column.header()))
              .findFirst()
              .orElseThrow(
                  () ->
                      Names.unknown(
                          "column for " + option.option(),
                          option.value().orElseThrow(),
                          all.stream()
                              .map(LabelColumn::header)
                              .filter(header -> !header.isEmpty())
                              .toList())));
    }
    return all.stream()
        .filter(
            column -> column.kind() == LabelKind.TECHNOLOGY || column.kind() == LabelKind.ENTITY)
        .min(Comparator.comparing(LabelColumn::kind));
  }

  private static LabelKind byContent(LabelColumn column) {
    List<Heading> sample =
        column.values().stream()
            .filter(text -> !text.isEmpty())
            .distinct()
            .limit(SAMPLE)
            .map(Heading::of)
            .toList();
    if (!sample.isEmpty() && sample.stream().allMatch(Heading::isUnit)) {
      return LabelKind.UNIT;
    }
    boolean variables =
        sample.stream()
            .anyMatch(
                text ->
                    text.role() == Role.COST
                        || text.role().isQuantity()
                        || (text.statistic() != Statistic.NONE && text.subject().isEmpty()));
    return variables ? LabelKind.VARIABLE : LabelKind.UNKNOWN;
  }

  /** The column that best separates rows that collide, if any does. */
  private Optional<LabelColumn> separator(List<LabelColumn> keys, List<LabelColumn> spare) {
    int rows = spare.get(0).values().size();
    long distinct = distinctRows(keys, rows);
    long needed = distinct + (stamps.isEmpty() ? 1 : 2);
    LabelColumn best = null;
    for (LabelColumn column : spare) {
      long count =
          distinct < rows && repeats(column)
              ? distinctRows(Stream.concat(keys.stream(), Stream.of(column)).toList(), rows)
              : 0;
      if (count >= needed) {
        best = column;
        needed = count + 1;
      }
    }
    return Optional.ofNullable(best);
  }

  private long distinctRows(List<LabelColumn> columns, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(row -> List.of(values(columns, row), stamps.isEmpty() ? "" : stamps.get(row)))
        .distinct()
        .count();
  }

  /** In a long table a name stands in several rows, and a remark in one. */
  private boolean repeats(LabelColumn column) {
    return stamps.isEmpty() || column.values().stream().distinct().count() * 2 <= stamps.size();
  }

  static List<String> values(List<LabelColumn> columns, int row) {
    List<String> values = new ArrayList<>(columns.size());
    columns.forEach(column -> values.add(column.values().get(row)));
    return values;
  }

  private void report(List<LabelColumn> keys, List<LabelColumn> spare) {
    for (LabelColumn key : keys) {
      boolean names = key.kind() == LabelKind.ENTITY || key.kind() == LabelKind.UNKNOWN;
      scan.account()
          .fact(names ? "names" : key.kind().name().toLowerCase(Locale.ROOT), key.describe());
    }
    for (LabelColumn column : spare) {
      if (column.index() < 0 || keys.stream().anyMatch(key -> key.index() == column.index())) {
        continue;
      }
      if (column.values().stream().distinct().count() == 1) {
        scan.account().fact("not used", column.describe());
      } else if (keys.isEmpty() && repeats(column)) {
        scan.account()
            .warn(
                "All rows were read as one series; if "
                    + column.describe()
                    + " names several, head it 'technology'"
                    + scan.technologyColumn().orGive());
      } else {
        scan.account().unused(column.describe());
      }
    }
  }
}
