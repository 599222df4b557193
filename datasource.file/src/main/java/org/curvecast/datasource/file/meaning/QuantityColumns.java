package org.curvecast.datasource.file.meaning;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.LabelKind;

/** Chooses the quantities of a file that is read for production alone. */
record QuantityColumns(Account account, QuantityOptions options) {
  /** For experience: yearly and cumulative production, of one technology or of several. */
  List<Pick> forExperience(List<Measure> all) {
    List<Measure> candidates = candidates(all);
    return options.values().value().isPresent()
        ? eachAlone(candidates)
        : bySubject(candidates, sorter());
  }

  /** For scenarios: one variable, or a column for each scenario. */
  List<Pick> forScenarios(List<Measure> all) {
    List<Measure> candidates = candidates(all);
    Set<String> phrases =
        candidates.stream().map(measure -> measure.heading().phrase()).collect(toSet());
    if (candidates.size() == 2 && phrases.equals(Set.of("production", "cumulative"))) {
      return List.of(new Pick("", candidates));
    }
    return eachAlone(candidates);
  }

  /** Splits quantities by the technology that their names mention, if several have one role. */
  static List<Pick> bySubject(List<Measure> quantities, Quantities sorter) {
    boolean rivals = quantities.stream().map(Measure::role).distinct().count() < quantities.size();
    boolean subjects =
        quantities.stream().noneMatch(measure -> measure.heading().subject().isEmpty());
    if (!rivals || !subjects) {
      return List.of(new Pick("", sorter.settle(quantities)));
    }
    Map<String, List<Measure>> groups =
        quantities.stream()
            .collect(
                groupingBy(
                    measure -> measure.heading().subject(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return groups.values().stream()
        .map(group -> new Pick(group.get(0).heading().title(), sorter.settle(group)))
        .toList();
  }

  private List<Measure> candidates(List<Measure> all) {
    if (options.column().value().isPresent()) {
      return List.of(Selector.one(all, options.column(), account));
    }
    List<Measure> named = all.stream().filter(measure -> measure.role().isQuantity()).toList();
    List<Measure> unnamed = all.stream().filter(measure -> measure.role() == Role.NONE).toList();
    if (named.isEmpty() && unnamed.isEmpty()) {
      throw account.problem(
          "it holds no production, only "
              + Measure.list(all)
              + ". Head a column 'production' or 'cumulative'"
              + options.column().orGive());
    }
    return named.isEmpty() ? unnamed : named;
  }

  private List<Pick> eachAlone(List<Measure> candidates) {
    Heading first = candidates.get(0).heading();
    boolean alike =
        candidates.stream()
            .map(Measure::heading)
            .allMatch(
                heading ->
                    heading.role() == first.role()
                        && heading.unit().equals(first.unit())
                        && !heading.text().contains("|"));
    boolean variables =
        candidates.stream()
            .anyMatch(
                measure ->
                    measure.traces().get(0).labels().stream()
                        .anyMatch(label -> label.kind() == LabelKind.SCENARIO));
    if (candidates.size() > 1 && (!alike || variables)) {
      throw account.problem(
          "several variables could be the production: "
              + Measure.list(candidates)
              + ". Pick one with "
              + options.column().option()
              + ".");
    }
    return candidates.stream()
        .map(
            measure ->
                new Pick(candidates.size() == 1 ? "" : name(measure, candidates), settle(measure)))
        .toList();
  }

  private static String name(Measure measure, List<Measure> all) {
    boolean subjects =
        all.stream()
                .map(other -> other.heading().subject())
                .filter(subject -> !subject.isEmpty())
                .distinct()
                .count()
            == all.size();
    return measure.heading().named() && subjects
        ? measure.heading().title()
        : measure.heading().name();
  }

  private List<Measure> settle(Measure measure) {
    return options
        .values()
        .value()
        .map(word -> List.of(measure.as(word.equals("yearly") ? Role.YEARLY : Role.CUMULATIVE)))
        .orElseGet(
            () ->
                measure.role() == Role.YEARLY
                    ? List.of(measure)
                    : sorter().settle(List.of(measure)));
  }

  private Quantities sorter() {
    String values = options.values().option();
    return new Quantities(
        account, values + " yearly", values + " cumulative", options.column().option(), "");
  }
}
