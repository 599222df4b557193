package org.curvecast.datasource.file.meaning;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.data.Series;
import org.curvecast.api.data.SeriesBuilder;
import org.curvecast.api.data.Units;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.cell.UnitText;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Trace;

/** Lines up the costs and quantities of one technology by their time stamps. */
final class SeriesMaker {

  private final Account account;
  private final Options years;
  private final UnitFinder unitFinder = new UnitFinder();

  /** {@code years} may hold --from and --to. */
  SeriesMaker(Account account, Options years) {
    this.years = years;
    this.account = account;
  }

  /**
   * Makes one series.
   *
   * @throws CurvecastException naming the line, if this series cannot be used
   */
  Series make(String name, List<Part> parts) {
    Map<Role, String> units = new EnumMap<>(Role.class);
    parts.forEach(part -> units.put(part.role(), unit(name, part)));
    String yearly = units.getOrDefault(Role.YEARLY, "");
    String total = units.getOrDefault(Role.CUMULATIVE, "");
    Units both = new Units(units.getOrDefault(Role.COST, ""), total.isEmpty() ? yearly : total);
    double factor = conversion(yearly, both.quantity());
    Rows rows = new Rows(parts);
    for (Part part : parts) {
      part.traces()
          .forEach(
              trace ->
                  collect(name, part.role(), trace, part.role() == Role.YEARLY ? factor : 1, rows));
    }
    SeriesBuilder builder = new SeriesBuilder(name, account.origin().label(), both);
    rows.addTo(builder);
    return builder.trimmed(years).build();
  }

  private void collect(String name, Role role, Trace trace, double factor, Rows rows) {
    for (int i = 0; i < trace.stamps().size(); i++) {
      double value = trace.figures().value(i);
      if (Double.isNaN(value)) {
        noteMissing(name, role, trace, i);
      } else {
        rows.put(trace, i, role, value * factor);
      }
    }
  }

  private void noteMissing(String name, Role role, Trace trace, int index) {
    String text = trace.text(index);
    String what = "no " + Reading.word(role) + " in " + trace.stamps().get(index);
    if (role == Role.COST || !text.isEmpty()) {
      account.leaveOut(
          trace.line(index),
          name,
          what + ": the cell is " + (text.isEmpty() ? "blank" : Account.quote(text)));
    }
    if (text.startsWith("#") && !text.equalsIgnoreCase("#N/A")) {
      account.warn("Cells that show " + text + " were read as blank; data show lists them.");
    }
  }

  private String unit(String name, Part part) {
    String where = name + " (" + account.origin().label() + ", ";
    Set<String> units = new LinkedHashSet<>();
    for (Trace trace : part.traces()) {
      if (trace.figures().problem().isPresent()) {
        throw new CurvecastException(where + trace.figures().problem().get());
      }
      units.add(unitFinder.unit(part.measure(), trace));
      units.remove("");
      if (units.size() > 1) {
        throw new CurvecastException(
            where
                + "line "
                + trace.line(0)
                + "): the unit changes from "
                + String.join(" to ", units)
                + ". Convert the numbers to one unit.");
      }
    }
    units.forEach(unit -> account.fact(Reading.word(part.role()) + " unit", unit));
    return units.stream().findFirst().orElse("");
  }

  private double conversion(String from, String to) {
    if (from.isEmpty() || from.equalsIgnoreCase(to)) {
      return 1;
    }
    OptionalDouble factor = UnitText.factor(from, to);
    account.warn(
        factor.isPresent()
            ? "Production was converted from "
                + from
                + " to "
                + to
                + ", the unit of cumulative production."
            : "Production is in "
                + from
                + " and cumulative production in "
                + to
                + "; they were not converted.");
    return factor.orElse(1);
  }
}
