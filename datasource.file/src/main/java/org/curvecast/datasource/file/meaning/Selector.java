package org.curvecast.datasource.file.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.curvecast.api.Names;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.grid.Setting;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Label;
import org.curvecast.datasource.file.layout.Trace;

/**
 * Finds what an option such as {@code --cost-column} names: by header, number or part of a header.
 */
final class Selector {
  private Selector() {}

  /** The one measure that an option names, with only the traces that it names. */
  static Measure one(List<Measure> measures, Setting option, Account account) {
    List<Measure> found = Spread.withoutBounds(all(measures, option));
    if (found.size() > 1) {
      throw account.problem(
          option.option()
              + " "
              + Account.quote(option.value().orElseThrow())
              + " fits "
              + Measure.list(found)
              + ". Give one of them in full.");
    }
    return found.get(0);
  }

  private static List<Measure> all(List<Measure> measures, Setting option) {
    String typed = option.value().orElseThrow();
    String key = Names.key(typed);
    Map<String, String> keys = new HashMap<>();
    Predicate<String> same = text -> keys.computeIfAbsent(text, Names::key).equals(key);
    Predicate<String> part =
        text ->
            option.number() == 0
                && !key.isEmpty()
                && keys.computeIfAbsent(text, Names::key).contains(key);
    int number = option.number();
    List<BiPredicate<Measure, Trace>> tests =
        List.of(
            (measure, trace) -> headings(measure, trace).map(Heading::text).anyMatch(same),
            (measure, trace) -> trace.number() == number,
            (measure, trace) -> headings(measure, trace).map(Heading::name).anyMatch(same),
            (measure, trace) ->
                trace.frame().wide() && trace.labels().stream().map(Label::value).anyMatch(same),
            (measure, trace) -> headings(measure, trace).map(Heading::text).anyMatch(part));
    return tests.stream()
        .map(
            test ->
                measures.stream()
                    .map(
                        measure ->
                            measure.with(
                                measure.traces().stream()
                                    .filter(trace -> test.test(measure, trace))
                                    .toList()))
                    .filter(measure -> !measure.traces().isEmpty())
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                Names.unknown(
                    "column for " + option.option(),
                    typed,
                    measures.stream().map(measure -> measure.heading().text()).toList()));
  }

  private static Stream<Heading> headings(Measure measure, Trace trace) {
    return Stream.concat(Stream.of(measure.heading()), trace.headings().stream());
  }
}
