package org.curvecast.datasource.file.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.curvecast.api.data.Units;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.cell.UnitText;
import org.curvecast.datasource.file.layout.Label;
import org.curvecast.datasource.file.layout.LabelKind;
import org.curvecast.datasource.file.layout.Trace;

/** Finds the unit of a trace: in a unit column, its headers, its cells, or a caption. */
final class UnitFinder {
  private final Map<List<Object>, String> known = new HashMap<>();

  String unit(Measure measure, Trace trace) {
    List<Label> labels =
        trace.labels().stream().filter(label -> label.kind() == LabelKind.UNIT).toList();
    List<Object> evidence =
        List.of(
            measure.heading(),
            labels,
            trace.headings(),
            trace.figures().unit(),
            trace.frame().line());
    return known.computeIfAbsent(evidence, unused -> find(measure, trace, labels));
  }

  private static String find(Measure measure, Trace trace, List<Label> labels) {
    boolean cost = measure.role() == Role.COST;
    Stream<String> own =
        Stream.concat(
                Stream.of(measure.heading()).filter(heading -> !measure.captioned()),
                trace.headings().stream())
            .map(Heading::unit);
    Stream<String> beside = Stream.of(labelled(labels, trace, cost), trace.figures().unit());
    List<String> captions =
        trace
            .frame()
            .context()
            .map(Heading::unit)
            .filter(
                unit ->
                    cost
                        ? UnitText.isMoney(unit)
                        : UnitText.role(unit) == Role.STOCK
                            || (measure.captioned() && unit.equals(measure.heading().unit())))
            .toList();
    String unit =
        Stream.of(own, beside, captions.stream())
            .flatMap(units -> units)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    if (!cost) {
      return UnitText.withoutPerYear(unit);
    }
    Stream<String> years =
        Stream.concat(
            labels.stream().filter(UnitFinder::isCurrencyYear).map(Label::value),
            captions.stream());
    return withCurrencyYear(unit, years);
  }

  /** A unit column beside several columns of numbers is for the cost if it is money. */
  private static String labelled(List<Label> labels, Trace trace, boolean cost) {
    return labels.stream()
        .filter(label -> !isCurrencyYear(label) && !label.value().isEmpty())
        .filter(
            label -> {
              boolean ofCost =
                  UnitText.isMoney(label.value()) || Heading.of(label.header()).role() == Role.COST;
              return ofCost == cost || (cost && trace.frame().wide());
            })
        .map(label -> label.value().replaceAll("^\\((.*)\\)$", "$1"))
        .findFirst()
        .orElse("");
  }

  private static boolean isCurrencyYear(Label label) {
    return label.header().toLowerCase(Locale.ROOT).endsWith("year");
  }

  private static String withCurrencyYear(String unit, Stream<String> elsewhere) {
    if (!UnitText.isMoney(unit) || new Units(unit, "").currencyYear().isPresent()) {
      return unit;
    }
    return elsewhere
        .flatMap(text -> new Units(text, "").currencyYear().stream().boxed())
        .findFirst()
        .map(year -> year + " " + unit)
        .orElse(unit);
  }
}
