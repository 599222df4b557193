package org.curvecast.datasource.file.meaning;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.cell.UnitText;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Frame;
import org.curvecast.datasource.file.layout.Label;
import org.curvecast.datasource.file.layout.LabelKind;
import org.curvecast.datasource.file.layout.Trace;

/**
 * The traces that hold one variable. To the user it is a column, or a row of a wide table.
 *
 * @param heading the text that says what the numbers are
 * @param captioned whether that text stands above the table, not over the numbers themselves
 */
record Measure(Heading heading, boolean captioned, List<Trace> traces) {
  private static final int LISTED = 12;
  private static final Heading VALUES = Heading.of("value");

  /** Groups traces by the nearest text that says what they are. */
  static List<Measure> group(List<Trace> traces) {
    IdentityHashMap<Frame, Set<Role>> rolesInTable = new IdentityHashMap<>();
    List<Optional<Heading>> own = new ArrayList<>();
    Map<String, Role> unitRoles = new HashMap<>();
    for (Trace trace : traces) {
      Optional<Heading> heading = own(trace).or(() -> byUnitLabel(trace, unitRoles));
      rolesInTable
          .computeIfAbsent(trace.frame(), frame -> EnumSet.noneOf(Role.class))
          .add(heading.map(Heading::role).orElse(Role.NONE));
      own.add(heading);
    }
    Map<String, Measure> measures = new LinkedHashMap<>();
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      Optional<Heading> caption =
          own.get(i).isPresent()
              ? Optional.empty()
              : caption(trace, rolesInTable.getOrDefault(trace.frame(), Set.of()));
      Heading heading = own.get(i).or(() -> caption).orElseGet(() -> plainest(trace));
      measures
          .computeIfAbsent(
              heading.role() + heading.text().toLowerCase(Locale.ROOT),
              key -> new Measure(heading, caption.isPresent(), new ArrayList<>()))
          .traces
          .add(trace);
    }
    return List.copyOf(measures.values());
  }

  private static Optional<Heading> own(Trace trace) {
    List<Heading> headings = trace.headings();
    Optional<Heading> found =
        headings.stream()
            .filter(Heading::named)
            .findFirst()
            .or(() -> headings.stream().filter(heading -> heading.role() != Role.NONE).findFirst());
    if (found.isEmpty() || !found.get().role().isQuantity()) {
      return found;
    }
    if (headings.stream()
        .anyMatch(heading -> heading.role() == Role.CUMULATIVE && heading.subject().isEmpty())) {
      return found.map(heading -> heading.withRole(Role.CUMULATIVE));
    }
    boolean yearly =
        found.get().role() == Role.STOCK
            && (headings.stream().anyMatch(Heading::saysYearly)
                || unitLabel(trace).endsWith("/yr"));
    return yearly ? found.map(heading -> heading.withRole(Role.YEARLY)) : found;
  }

  private static Optional<Heading> byUnitLabel(Trace trace, Map<String, Role> known) {
    Role role = known.computeIfAbsent(unitLabel(trace), UnitText::role);
    return role == Role.NONE ? Optional.empty() : Optional.of(plainest(trace).withRole(role));
  }

  private static String unitLabel(Trace trace) {
    return trace.labels().stream()
        .filter(label -> label.kind() == LabelKind.UNIT)
        .map(Label::value)
        .collect(joining(" "));
  }

  /** A title such as "Prices" is about the column so named; a unit of money is about them all. */
  private static Optional<Heading> caption(Trace trace, Set<Role> named) {
    Optional<Heading> nearest =
        trace.frame().context().filter(caption -> caption.role() != Role.NONE).findFirst();
    return nearest.filter(
        caption ->
            UnitText.isMoney(caption.unit())
                || named.stream()
                    .noneMatch(
                        role ->
                            role == Role.COST
                                || (role.isQuantity() && caption.role().isQuantity())));
  }

  private static Heading plainest(Trace trace) {
    List<Heading> headings = trace.headings();
    return headings.stream()
        .filter(heading -> !heading.subject().isEmpty())
        .findFirst()
        .orElse(headings.isEmpty() ? VALUES : headings.get(0));
  }

  Role role() {
    return heading.role();
  }

  Measure as(Role role) {
    return new Measure(heading.withRole(role), captioned, traces);
  }

  Measure with(List<Trace> kept) {
    return new Measure(heading, captioned, kept);
  }

  String quoted() {
    return Account.quote(heading.text());
  }

  /** Its name, and its number where it has only one. */
  String describe() {
    Trace first = traces.get(0);
    boolean single = traces.stream().allMatch(trace -> trace.number() == first.number());
    return quoted()
        + (single
            ? " (" + (first.frame().wide() ? "line " : "column ") + first.number() + ")"
            : "");
  }

  static String list(List<Measure> measures) {
    String shown = measures.stream().limit(LISTED).map(Measure::describe).collect(joining(", "));
    return measures.size() > LISTED
        ? shown + " and " + (measures.size() - LISTED) + " more"
        : shown;
  }
}
