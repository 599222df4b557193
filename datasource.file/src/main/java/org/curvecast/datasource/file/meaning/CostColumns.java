package org.curvecast.datasource.file.meaning;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.grid.Setting;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Trace;

/** Chooses the costs of a file of histories, and the quantities that go with each. */
record CostColumns(Account account, ColumnOptions options) {
  List<Pick> choose(List<Measure> all) {
    List<Measure> given = new ArrayList<>();
    select(all, options.production(), Role.YEARLY).ifPresent(given::add);
    select(all, options.cumulative(), Role.CUMULATIVE).ifPresent(given::add);
    Optional<Measure> cost =
        options.cost().is("all") ? Optional.empty() : select(all, options.cost(), Role.COST);
    List<Measure> rest = without(all, Stream.concat(given.stream(), cost.stream()).toList());
    List<Measure> free =
        cost.isPresent() || !withRole(rest, Role.COST).isEmpty()
            ? rest
            : rest.stream().map(measure -> Quantities.recognise(measure, rest)).toList();
    boolean allCosts =
        options.cost().is("all")
            && withRole(free, Role.COST).isEmpty()
            && withRole(free, Role.NONE).isEmpty();
    List<Measure> quantities =
        free.stream()
            .filter(measure -> !allCosts && measure.role().isQuantity() && isOpen(measure))
            .toList();
    boolean anyQuantity = !given.isEmpty() || !quantities.isEmpty();
    List<Measure> costs = cost.map(List::of).orElseGet(() -> costs(free, anyQuantity));
    if (costs.isEmpty()) {
      account.warn(
          "No column is named as a cost. Give this file to --experience-data, or name its costs with "
              + options.cost().option()
              + ".");
      return given.isEmpty()
          ? QuantityColumns.bySubject(quantities, sorter(quantities))
          : List.of(new Pick("", given));
    }
    List<Measure> known =
        Stream.concat(costs.stream(), withRole(free, Role.COST).stream()).toList();
    return picks(costs, new Companions(known, quantities), given, anyQuantity);
  }

  private List<Pick> picks(
      List<Measure> costs, Companions companions, List<Measure> given, boolean anyQuantity) {
    boolean paired = costs.stream().allMatch(companions::hasOwn);
    if (costs.size() > 1 && !paired) {
      checkEachIsASeries(costs, anyQuantity);
    }
    List<Pick> picks = new ArrayList<>();
    for (Measure one : costs) {
      List<Measure> measures = new ArrayList<>(given);
      measures.add(one.as(Role.COST));
      measures.addAll(settle(companions.of(one), given));
      picks.add(
          new Pick(
              costs.size() == 1 ? "" : paired ? one.heading().title() : name(one, costs),
              measures));
    }
    return picks;
  }

  private Optional<Measure> select(List<Measure> all, Setting option, Role role) {
    return option
        .value()
        .filter(value -> !option.is("none"))
        .map(value -> Selector.one(all, option, account).as(role));
  }

  /** Whether no option has already settled the role that a quantity would take. */
  private boolean isOpen(Measure quantity) {

    return switch (quantity.role()) {
      case YEARLY -> options.production().value().isEmpty();
      case TOTAL -> options.production().value().isEmpty() && !options.cumulative().is("none");
      default -> options.cumulative().value().isEmpty();
    };
  }

  private List<Measure> settle(List<Measure> candidates, List<Measure> given) {
    if (given.isEmpty()) {
      return sorter(candidates).settle(candidates);
    }
    if (candidates.size() != 1) {
      return List.of();
    }
    Measure other = candidates.get(0);
    if (given.get(0).role() == Role.CUMULATIVE) {
      return List.of(other.as(Role.YEARLY));
    }
    return other.role() == Role.CUMULATIVE || Shape.isStock(other)
        ? List.of(other.as(Role.CUMULATIVE))
        : List.of();
  }

  private Quantities sorter(List<Measure> candidates) {
    String name =
        candidates.size() == 1 && !candidates.get(0).captioned()
            ? " " + candidates.get(0).quoted()
            : " NAME";
    String production = options.production().option();
    String cumulative = options.cumulative().option();
    return new Quantities(
        account,
        production + name,
        cumulative + name,
        production + " or " + cumulative,
        " To do without it, give " + cumulative + " none.");
  }

  private List<Measure> costs(List<Measure> free, boolean anyQuantity) {
    List<Measure> named = withRole(free, Role.COST);
    List<Measure> unnamed = withRole(free, Role.NONE);
    List<Measure> costs = Spread.withoutBounds(named.isEmpty() ? unnamed : named);
    if (costs.isEmpty() && options.cost().is("all")) {
      return Spread.withoutBounds(free);
    }
    if (costs.isEmpty() && !anyQuantity) {
      throw account.problem(
          "it holds no costs, only "
              + Measure.list(free)
              + ". If these are costs, name one with "
              + options.cost().option()
              + ", or give "
              + options.cost().option()
              + " all.");
    }
    if (named.isEmpty() && !costs.isEmpty()) {
      account.warn(
          "No column is named as a cost, so "
              + (costs.size() == 1
                  ? costs.get(0).quoted() + " was taken as one."
                  : "each column of numbers was taken as a series of costs."));
    }
    return costs;
  }

  /** Columns named only after their technologies are each a series; rival costs need a choice. */
  private void checkEachIsASeries(List<Measure> costs, boolean anyQuantity) {
    boolean technologies =
        costs.stream().noneMatch(cost -> cost.heading().named() || cost.heading().isUnit());
    if (!options.cost().is("all") && (!technologies || anyQuantity)) {
      String option = options.cost().option();
      throw account.problem(
          "several columns could be the cost: "
              + Measure.list(costs)
              + ". Pick one by its name or number, as in "
              + option
              + " "
              + Account.quote(name(costs.get(0), costs))
              + ", or take each as a series with "
              + option
              + " all.");
    }
  }

  /** A cost's name, with its unit if another has the same name. */
  private static String name(Measure cost, List<Measure> costs) {
    String name = cost.heading().name();
    boolean unique =
        costs.stream().filter(other -> other.heading().name().equalsIgnoreCase(name)).count() == 1;
    return unique && !name.isEmpty() ? name : cost.heading().text();
  }

  private static List<Measure> withRole(List<Measure> measures, Role role) {
    return measures.stream().filter(measure -> measure.role() == role).toList();
  }

  private static List<Measure> without(List<Measure> all, List<Measure> taken) {
    Set<Trace> used = taken.stream().flatMap(measure -> measure.traces().stream()).collect(toSet());
    return all.stream()
        .map(
            measure ->
                measure.with(
                    measure.traces().stream().filter(trace -> !used.contains(trace)).toList()))
        .filter(measure -> !measure.traces().isEmpty())
        .toList();
  }
}
