package org.curvecast.datasource.file.meaning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Names;
import org.curvecast.api.data.Series;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Label;
import org.curvecast.datasource.file.layout.LabelKind;
import org.curvecast.datasource.file.layout.Trace;

/**
 * The series of one sheet.
 *
 * @param rejected for each technology that cannot be used, the reason
 * @param summary which columns were read as what
 */
public record Histories(List<Series> series, Map<String, String> rejected, String summary) {

  /** Reads costs, and any production beside them. */
  public static Histories ofCosts(
      List<Trace> traces, Account account, ColumnOptions options, Fallback fallback) {
    List<Measure> all = Measure.group(traces);
    return assemble(all, new CostColumns(account, options).choose(all), account, fallback);
  }

  /** Reads production alone. */
  public static Histories ofQuantities(
      List<Trace> traces, Account account, QuantityOptions options, Fallback fallback) {
    List<Measure> all = Measure.group(traces);
    return assemble(
        all, new QuantityColumns(account, options).forExperience(all), account, fallback);
  }

  /** How well traces suit: 0 if nothing is named as wanted, and most for costs with quantities. */
  public static int promise(List<Trace> traces, boolean costsWanted) {
    List<Measure> all = Measure.group(traces);
    boolean costs = all.stream().anyMatch(measure -> measure.role() == Role.COST);
    boolean quantities =
        all.stream()
            .anyMatch(
                measure ->
                    measure.role().isQuantity()
                        && measure.heading().named()
                        && measure.heading().words().size() <= 5);
    if (!costsWanted) {
      return quantities ? 1 : 0;
    }
    boolean longEnough = traces.stream().anyMatch(trace -> trace.stamps().size() >= 5);
    return costs ? 1 + (longEnough ? 1 : 0) + (quantities ? 2 : 0) : 0;
  }

  private static Histories assemble(
      List<Measure> all, List<Pick> picks, Account account, Fallback fallback) {
    Subjects subjects = new Subjects(picks);
    Histories histories =
        new Histories(
            new ArrayList<>(), new LinkedHashMap<>(), Reading.describe(all, picks, account));
    SeriesMaker maker = new SeriesMaker(account);
    for (Pick pick : picks) {
      Measure lead = pick.find(Role.COST).orElse(pick.measures().get(0));
      Function<Measure, Map<String, Part>> split =
          measure -> Part.bySubject(measure, trace -> subjects.of(measure, trace));
      List<Map<String, Part>> others =
          pick.measures().stream()
              .filter(measure -> measure.role() != lead.role())
              .map(split)
              .toList();
      Map<String, Part> leads = split.apply(lead);
      List<Part> filled = leads.values().stream().filter(part -> !part.isEmpty()).limit(2).toList();
      leads.forEach(
          (key, part) -> {
            Trace first = part.traces().get(0);
            List<Part> parts = new ArrayList<>(List.of(part));
            others.forEach(
                other -> companion(other, key, subjects.labelled(first)).ifPresent(parts::add));
            String subject = subjects.of(lead, first);
            boolean placeOnly =
                filled.size() == 1
                    && !part.isEmpty()
                    && isOnlyAPlace(subjects.labels(first), subject);
            String name = Subjects.join(placeOnly ? "" : subject, pick.name());
            if (!part.isEmpty()
                || (picks.size() == 1 && subjects.additions(lead, first).isEmpty())) {
              histories.add(
                  name.isEmpty() ? fallback.nameFor(lead, first) : name, parts, maker, account);
            }
          });
    }
    return histories;
  }

  /** A quantity without a cost's headers, or without any label, holds for all such costs. */
  private static Optional<Part> companion(Map<String, Part> parts, String key, String labels) {
    return Optional.ofNullable(parts.get(key))
        .or(() -> Optional.ofNullable(parts.get(Names.key(labels))))
        .or(() -> Optional.ofNullable(parts.get("")));
  }

  private static boolean isOnlyAPlace(List<Label> labels, String subject) {
    return labels.size() == 1
        && labels.get(0).kind() != LabelKind.TECHNOLOGY
        && Places.contains(subject);
  }

  private void add(String name, List<Part> parts, SeriesMaker maker, Account account) {
    Part lead = parts.get(0);
    if (lead.role() == Role.COST ? lead.isEmpty() : parts.stream().allMatch(Part::isEmpty)) {
      rejected.put(
          name,
          name
              + " ("
              + account.origin().label()
              + ", line "
              + lead.traces().get(0).line(0)
              + "): it has no "
              + Reading.word(lead.role())
              + " in any year. Fill in its cells, or remove its rows.");
      return;
    }
    try {
      series.add(maker.make(name, parts));
    } catch (CurvecastException e) {
      rejected.put(name, e.getMessage());
    }
  }
}
