package org.curvecast.datasource.file.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Names;
import org.curvecast.api.Options;
import org.curvecast.api.data.Series;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Label;
import org.curvecast.datasource.file.layout.LabelKind;
import org.curvecast.datasource.file.layout.Trace;

/** Gathers the chosen traces of a sheet into named series. */
final class Assembler {
  private static final Pattern PUNCTUATION = Pattern.compile("[-.,;:*'\"]");

  private final Account account;
  private final Fallback fallback;
  private final Subjects subjects;
  private final SeriesMaker maker;
  private final List<Series> series = new ArrayList<>();
  private final Map<String, String> rejected = new LinkedHashMap<>();
  private final Map<String, String> byLetters = new HashMap<>();

  private Assembler(List<Pick> picks, Account account, Fallback fallback, Options years) {
    this.account = account;
    this.fallback = fallback;
    subjects = new Subjects(picks);
    maker = new SeriesMaker(account, years);
  }

  static Histories assemble(
      List<Measure> all, List<Pick> picks, Account account, Fallback fallback, Options years) {
    String summary = Reading.describe(all, picks, account);
    Assembler assembler = new Assembler(picks, account, fallback, years);
    picks.forEach(assembler::add);
    if (assembler.series.isEmpty() && assembler.rejected.isEmpty()) {
      throw account.problem(
          "it has no numbers in the columns to be read (" + summary + "). Fill them in.");
    }
    return new Histories(assembler.series, assembler.rejected, summary);
  }

  private void add(Pick pick) {
    Measure lead = pick.find(Role.COST).orElse(pick.measures().get(0));
    List<Map<String, Part>> others =
        pick.measures().stream()
            .filter(measure -> measure.role() != lead.role())
            .map(subjects::split)
            .toList();
    Map<String, Part> leads = subjects.split(lead);
    boolean alone = leads.values().stream().filter(part -> !part.isEmpty()).limit(2).count() == 1;
    leads.forEach(
        (key, part) -> {
          List<Part> parts = new ArrayList<>(List.of(part));
          others.forEach(other -> companion(other, key, part).ifPresent(parts::add));
          if (lead.role() == Role.COST ? part.isEmpty() : parts.stream().allMatch(Part::isEmpty)) {
            leaveOut(part, pick);
          } else {
            make(name(part, pick, alone), parts);
          }
        });
  }

  /** A quantity without a cost's headers, or without any label, holds for all such costs. */
  private Optional<Part> companion(Map<String, Part> quantities, String key, Part cost) {
    return Optional.ofNullable(quantities.get(key))
        .or(() -> Optional.ofNullable(quantities.get(Names.key(subjects.labelled(cost.first())))))
        .or(() -> Optional.ofNullable(quantities.get("")));
  }

  /** A place such as "World" is no name for the only series. */
  private String name(Part part, Pick pick, boolean alone) {
    List<Label> labels = subjects.labels(part.first());
    String subject = subjects.of(part.measure(), part.first());
    boolean place =
        alone
            && labels.size() == 1
            && labels.get(0).kind() != LabelKind.TECHNOLOGY
            && Places.contains(subject);
    String name = Subjects.join(place ? "" : subject, pick.name());
    return name.isEmpty() ? fallback.nameFor(part.measure(), part.first()) : name;
  }

  private void make(String name, List<Part> parts) {
    String twin = byLetters.putIfAbsent(PUNCTUATION.matcher(Names.key(name)).replaceAll(""), name);
    if (twin != null && !Names.key(twin).equals(Names.key(name))) {
      account.warn(
          Account.quote(twin) + " and " + Account.quote(name) + " were read as two series.");
    }
    try {
      series.add(maker.make(name, parts));
    } catch (CurvecastException e) {
      rejected.put(name, e.getMessage());
    }
  }

  /** A technology without numbers is a fault; a country or an empty corner of a table is not. */
  private void leaveOut(Part part, Pick pick) {
    Trace first = part.first();
    String name = name(part, pick, false);
    String reason = "no " + Reading.word(part.role()) + " in any year";
    boolean technology =
        subjects.labels(first).stream().anyMatch(label -> label.kind() == LabelKind.TECHNOLOGY);
    if (technology
        && pick.name().isEmpty()
        && subjects.additions(part.measure(), first).isEmpty()) {
      rejected.put(
          name,
          name
              + " ("
              + account.origin().label()
              + ", line "
              + first.line(0)
              + "): it has "
              + reason
              + ". Fill in its cells, or remove its rows.");
    } else {
      account.leaveOut(first.line(0), name, reason);
      account.unused(Account.quote(name));
    }
  }
}
