package org.curvecast.datasource.file.meaning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Names;
import org.curvecast.api.Options;
import org.curvecast.api.data.Deployment;
import org.curvecast.api.data.Observation;
import org.curvecast.api.data.Series;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.grid.Setting;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Label;
import org.curvecast.datasource.file.layout.LabelKind;
import org.curvecast.datasource.file.layout.Trace;

/**
 * The future deployment in one sheet.
 *
 * @param summary which columns were read as what
 */
public record Scenarios(List<Deployment> deployments, String summary) {
  /**
   * Reads a clean, wide or IAMC table.
   *
   * @param region picks one place among several
   * @param fallback names a scenario that the table does not name
   */
  public static Scenarios of(
      List<Trace> traces,
      Account account,
      QuantityOptions options,
      Setting region,
      String fallback) {
    List<Measure> all = Measure.group(inRegion(traces, region));
    List<Pick> picks = new QuantityColumns(account, options).forScenarios(all);
    checkOneRegion(picks, region, account);
    return new Scenarios(
        deployments(picks, account, fallback), Reading.describe(all, picks, account));
  }

  private static List<Deployment> deployments(List<Pick> picks, Account account, String fallback) {
    Subjects subjects = new Subjects(picks);
    SeriesMaker maker = new SeriesMaker(account, Options.NONE);
    Map<List<String>, Deployment> found = new LinkedHashMap<>();
    Set<List<String>> named = new LinkedHashSet<>();
    for (Pick pick : picks) {
      for (Measure measure : pick.measures()) {
        for (Part part : subjects.split(measure).values()) {
          Trace first = part.first();
          String scenario = Subjects.join(scenario(first, subjects, measure), pick.name());
          List<String> key = List.of(scenario.isEmpty() ? fallback : scenario, technology(first));
          named.add(key);
          if (!part.isEmpty()) {
            found.merge(
                key,
                deployment(key.get(0), key.get(1), part, maker),
                (one, other) -> cumulativeOf(one, other, account));
          }
        }
      }
    }
    for (List<String> key : named) {
      if (!found.containsKey(key)) {
        throw account.problem(
            "the scenario "
                + Account.quote(String.join(" ", key).strip())
                + " has no numbers. Fill it in, or remove it.");
      }
    }
    return List.copyOf(found.values());
  }

  private static Deployment deployment(
      String scenario, String technology, Part part, SeriesMaker maker) {
    Series series = maker.make(Subjects.join(scenario, technology), List.of(part));
    boolean cumulative = part.role() == Role.CUMULATIVE;
    NavigableMap<Integer, Double> values = new TreeMap<>();
    for (Observation row : series.observations()) {
      double value = requireNonNull(cumulative ? row.cumulative() : row.production());
      if (value < 0) {
        throw new CurvecastException(
            series.technology()
                + " ("
                + series.source()
                + "): production in "
                + row.year()
                + " is negative. Correct it.");
      }
      values.put(row.year(), value);
    }
    return new Deployment(scenario, technology, cumulative, series.units().quantity(), values);
  }

  private static Deployment cumulativeOf(Deployment one, Deployment other, Account account) {
    account.warn(
        "Where a scenario has both production and cumulative production, the cumulative figures were used.");
    return one.cumulative() ? one : other;
  }

  private static String scenario(Trace trace, Subjects subjects, Measure measure) {
    Stream<String> labels =
        trace.labels().stream()
            .filter(
                label -> label.kind() == LabelKind.SCENARIO || label.kind() == LabelKind.UNKNOWN)
            .map(Label::value);
    return Stream.concat(labels, subjects.additions(measure, trace).stream())
        .collect(joining(" "))
        .strip();
  }

  private static String technology(Trace trace) {
    return trace.labels().stream()
        .filter(
            label ->
                label.kind() == LabelKind.TECHNOLOGY
                    || (label.kind() == LabelKind.ENTITY && !Places.contains(label.value())))
        .map(Label::value)
        .collect(joining(" "));
  }

  private static List<Trace> inRegion(List<Trace> traces, Setting region) {
    if (region.value().isEmpty()) {
      return traces;
    }
    String chosen = Names.pick("region", region.value().get(), regions(traces.stream()));
    return traces.stream().filter(trace -> regions(Stream.of(trace)).contains(chosen)).toList();
  }

  private static void checkOneRegion(List<Pick> picks, Setting region, Account account) {
    List<String> regions =
        regions(
            picks.stream()
                .flatMap(pick -> pick.measures().stream())
                .flatMap(measure -> measure.traces().stream()));
    if (regions.size() > 1 && region.value().isEmpty()) {
      throw account.problem(
          "it holds several regions: "
              + Names.list(regions)
              + ". Pick one with "
              + region.option()
              + ".");
    }
  }

  private static List<String> regions(Stream<Trace> traces) {
    return traces
        .flatMap(trace -> trace.labels().stream())
        .filter(label -> label.kind() == LabelKind.PLACE)
        .map(Label::value)
        .distinct()
        .toList();
  }
}
