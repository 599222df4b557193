package org.curvecast.datasource.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.api.data.Observation;

/** A made-up panel, and the grids of cells in which people might lay it out. */
final class RandomPanel {
  private static final List<String> NAMES =
      List.of("Kite", "Bouée", "Sand battery", "Stack, large", "Type 7", "Größe \"B\"");

  /** A cost, which is written with two decimals so that it shows the decimal mark. */
  record Money(double value) {}

  /** A number of things, which may be written with thousands separators. */
  record Count(long value) {}

  private final Random random;
  private final List<Integer> years;
  private final List<String> variables;
  private final Map<String, List<Observation>> series = new LinkedHashMap<>();

  RandomPanel(Random random) {
    this.random = random;
    int first = random.nextInt(1950, 2015);
    years = IntStream.range(first, first + random.nextInt(4, 12)).boxed().toList();
    variables =
        List.of(
            any("cost", "Unit cost", "PRICE", "LCOE"),
            any("production", "Shipments", "Annual additions"),
            any("cumulative", "Installed capacity", "Previous output"));
    shuffled(NAMES).subList(0, random.nextInt(2, 5)).forEach(name -> series.put(name, history()));
  }

  Map<String, List<Observation>> series() {
    return series;
  }

  private List<Observation> history() {
    List<Observation> rows = new ArrayList<>();
    double total = random.nextInt(3000);
    for (int year : years) {
      double made = random.nextInt(1, 2500);
      total += made;
      boolean missing = rows.size() == 2 && random.nextBoolean();
      rows.add(
          new Observation(year, missing ? null : random.nextInt(1, 300_000) / 100.0, made, total));
    }
    return rows;
  }

  /** The table in one of six layouts, with titles, margins and footnotes at random. */
  List<List<Object>> grid() {
    List<List<Object>> table =
        switch (random.nextInt(6)) {
          case 0 -> rowPerYear();
          case 1 -> rowPerValue();
          case 2 -> columnsPerTechnology(true);
          case 3 -> columnsPerTechnology(false);
          case 4 -> variablesDownTheSide();
          default -> tablePerVariable();
        };
    if (random.nextBoolean()) {
      table.addAll(0, List.of(row("Made-up figures, 2024 edition"), row()));
    }
    if (random.nextBoolean()) {
      table.addAll(List.of(row(), row("Source: nobody; see page 12")));
    }
    int margin = random.nextInt(3);
    table.forEach(row -> row.addAll(0, Collections.nCopies(margin, "")));
    return table;
  }

  private List<List<Object>> rowPerYear() {
    boolean once = random.nextBoolean();
    List<List<Object>> rows = new ArrayList<>();
    series
        .keySet()
        .forEach(
            name ->
                years.forEach(
                    year ->
                        rows.add(
                            row(
                                once && year > years.get(0) ? "" : name,
                                year,
                                cell(name, 0, year),
                                cell(name, 1, year),
                                cell(name, 2, year)))));
    List<List<Object>> table = once ? rows : shuffled(rows);
    table.add(
        0,
        row(
            any("technology", "Entity"),
            any("year", "YEAR", "Time (Year)"),
            variables.get(0),
            variables.get(1),
            variables.get(2)));
    List<Integer> order = shuffled(List.of(0, 1, 2, 3, 4));
    table.replaceAll(row -> new ArrayList<>(order.stream().map(row::get).toList()));
    table.add(random.nextInt(1, table.size()), row());
    return table;
  }

  private List<List<Object>> rowPerValue() {
    List<List<Object>> rows = new ArrayList<>();
    forEachVariable(
        (name, variable) ->
            years.forEach(
                year ->
                    rows.add(
                        row(name, variables.get(variable), year, cell(name, variable, year)))));
    List<List<Object>> table = shuffled(rows);
    table.add(0, row("Technology", any("Variable", "Item"), "Year", "Value"));
    return table;
  }

  private List<List<Object>> columnsPerTechnology(boolean twoRows) {
    List<Object> groups = row("");
    List<Object> header = row(any("Year", ""));
    List<List<Object>> table = new ArrayList<>(years.stream().map(year -> row(year)).toList());
    forEachVariable(
        (name, variable) -> {
          groups.add(variable == 0 ? name : "");
          header.add((twoRows ? "" : name + " ") + variables.get(variable));
          table.forEach(row -> row.add(cell(name, variable, (Integer) row.get(0))));
        });
    table.addAll(0, twoRows ? List.of(groups, header) : List.of(header));
    return table;
  }

  private List<List<Object>> variablesDownTheSide() {
    List<List<Object>> table =
        new ArrayList<>(List.of(across(row("Technology", any("Indicator", "")), year -> year)));
    forEachVariable(
        (name, variable) ->
            table.add(
                across(
                    row(variable == 0 ? name : "", variables.get(variable)),
                    year -> cell(name, variable, year))));
    return table;
  }

  private List<List<Object>> tablePerVariable() {
    List<List<Object>> table = new ArrayList<>();
    for (int variable : shuffled(List.of(0, 1, 2))) {
      table.addAll(List.of(row(), row(variables.get(variable)), across(row(""), year -> year)));
      series
          .keySet()
          .forEach(name -> table.add(across(row(name), year -> cell(name, variable, year))));
    }
    return table;
  }

  private Object cell(String name, int variable, int year) {
    Observation row = series.get(name).get(year - years.get(0));
    if (variable > 0) {
      return new Count(Math.round(variable == 1 ? row.production() : row.cumulative()));
    }
    return row.cost() == null ? any("", "NA", "n/a", "..") : new Money(row.cost());
  }

  private void forEachVariable(BiConsumer<String, Integer> action) {
    series
        .keySet()
        .forEach(name -> IntStream.range(0, 3).forEach(variable -> action.accept(name, variable)));
  }

  private List<Object> across(List<Object> labels, Function<Integer, Object> cell) {
    years.forEach(year -> labels.add(cell.apply(year)));
    return labels;
  }

  private static List<Object> row(Object... cells) {
    return new ArrayList<>(List.of(cells));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
