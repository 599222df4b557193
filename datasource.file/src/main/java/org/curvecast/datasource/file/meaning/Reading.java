package org.curvecast.datasource.file.meaning;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Trace;

/** Tells the user which measure was read as what. */
final class Reading {
  private static final int NAMED = 3;

  private Reading() {}

  static String word(Role role) {
    return role == Role.COST ? "cost" : role == Role.YEARLY ? "production" : "cumulative";
  }

  /** Records the choices in the account, and returns them in a few words. */
  static String describe(List<Measure> all, List<Pick> picks, Account account) {
    Map<Role, Set<String>> chosen = new TreeMap<>();
    Set<Trace> used = new HashSet<>();
    for (Pick pick : picks) {
      for (Measure measure : pick.measures()) {
        chosen.computeIfAbsent(measure.role(), role -> new LinkedHashSet<>()).add(measure.quoted());
        account.fact(word(measure.role()), measure.describe());
        used.addAll(measure.traces());
      }
    }
    all.forEach(measure -> reportUnused(measure, used, account));
    return chosen.entrySet().stream()
        .map(
            entry ->
                word(entry.getKey())
                    + " from "
                    + (entry.getValue().size() > NAMED
                        ? entry.getValue().size() + " columns"
                        : String.join(" and ", entry.getValue())))
        .collect(joining(", "));
  }

  private static void reportUnused(Measure measure, Set<Trace> used, Account account) {
    boolean partly = measure.traces().stream().anyMatch(used::contains);
    for (Trace trace : measure.traces()) {
      if (!used.contains(trace)) {
        String name =
            partly && !trace.headings().isEmpty()
                ? Account.quote(trace.headings().get(0).text())
                : measure.quoted();
        account.unused(name);
        if (trace.frame().wide()) {
          account.leaveOut(trace.number(), "", name + " is not used");
        }
      }
    }
  }
}
