package org.curvecast.datasource.file.meaning;

import java.util.List;
import java.util.function.Predicate;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Account;

/**
 * Sorts quantities into yearly and cumulative, by their names and then by their numbers.
 *
 * @param sayYearly how the user says that a quantity is yearly, such as "--production-column NAME"
 * @param sayCumulative how the user says that it is cumulative
 * @param sayWhich how the user picks one of several
 * @param sayNeither a sentence on how to leave a quantity out; empty where it is needed
 */
record Quantities(
    Account account, String sayYearly, String sayCumulative, String sayWhich, String sayNeither) {
  /** So many years of unbroken growth are rare in yearly figures. */
  private static final int SUSPICIOUS_RISE = 10;

  /** An unnamed measure is a quantity if it sums a named one, or a named one sums it. */
  static Measure recognise(Measure measure, List<Measure> all) {
    if (measure.role() != Role.NONE) {
      return measure;
    }
    if (isSummed(measure, all)) {
      return measure.as(Role.YEARLY);
    }
    boolean total =
        all.stream()
            .anyMatch(yearly -> yearly.role() == Role.YEARLY && Shape.sums(measure, yearly));
    return total ? measure.as(Role.CUMULATIVE) : measure;
  }

  /** At most one measure of each role, {@code YEARLY} and {@code CUMULATIVE}. */
  List<Measure> settle(List<Measure> candidates) {
    List<Measure> measures =
        preferClean(
            preferClean(candidates, Role.YEARLY, "production"), Role.CUMULATIVE, "cumulative");
    if (measures.size() == 2) {
      for (int i = 0; i < 2; i++) {
        Measure total = measures.get(i);
        Measure yearly = measures.get(1 - i);
        if (total.role() != Role.CUMULATIVE
            && Shape.sums(total, yearly)
            && !Shape.sums(yearly, total)) {
          account.warn(
              total.quoted()
                  + " is the running total of "
                  + yearly.quoted()
                  + ", and was read as cumulative.");
          return List.of(yearly.as(Role.YEARLY), total.as(Role.CUMULATIVE));
        }
      }
    }
    boolean hasCumulative =
        measures.stream().anyMatch(measure -> measure.role() == Role.CUMULATIVE);
    List<Measure> settled =
        measures.stream()
            .filter(
                measure ->
                    !(hasCumulative && measure.role() == Role.STOCK) || isSummed(measure, measures))
            .map(measure -> measure.as(role(measure, hasCumulative, measures.size() == 1)))
            .toList();
    for (Role role : List.of(Role.YEARLY, Role.CUMULATIVE)) {
      List<Measure> rivals = settled.stream().filter(measure -> measure.role() == role).toList();
      if (rivals.size() > 1) {
        throw account.problem(
            "several columns could be "
                + (role == Role.YEARLY ? "yearly" : "cumulative")
                + "production: "
                + Measure.list(rivals)
                + ". Pick one with "
                + sayWhich
                + ".");
      }
    }
    return settled;
  }

  private Role role(Measure measure, boolean besideCumulative, boolean alone) {
    if (measure.role() == Role.CUMULATIVE) {
      return Role.CUMULATIVE;
    }
    if (besideCumulative) {
      return Role.YEARLY;
    }
    if (measure.role() == Role.STOCK && Shape.isStock(measure)) {
      return Role.CUMULATIVE;
    }
    if (measure.role() == Role.YEARLY
        || (measure.role() == Role.TOTAL && !Shape.neverFalls(measure, 1))) {
      if (alone && !measure.heading().saysYearly() && Shape.neverFalls(measure, SUSPICIOUS_RISE)) {
        account.warn(
            measure.quoted()
                + " never falls; if it is a running total, give "
                + sayCumulative
                + ".");
      }
      return Role.YEARLY;
    }
    throw account.problem(
        "neither its name nor its numbers show whether "
            + measure.describe()
            + " is yearly or cumulative. Give "
            + sayYearly
            + " or "
            + sayCumulative
            + "."
            + sayNeither);
  }

  private static boolean isSummed(Measure yearly, List<Measure> measures) {
    return measures.stream()
        .anyMatch(total -> total.role() == Role.CUMULATIVE && Shape.sums(total, yearly));
  }

  /** A header of the clean form outranks every other of its role. */
  private static List<Measure> preferClean(List<Measure> measures, Role role, String name) {
    Predicate<Measure> clean = measure -> measure.heading().phrase().equals(name);
    return measures.stream().anyMatch(clean) && measures.size() > 2
        ? measures.stream()
            .filter(measure -> measure.role() != role || clean.test(measure))
            .toList()
        : measures;
  }
}
