package org.curvecast.datasource.file.meaning;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.curvecast.api.Names;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Statistic;
import org.curvecast.datasource.file.layout.Frame;
import org.curvecast.datasource.file.layout.Label;
import org.curvecast.datasource.file.layout.LabelKind;
import org.curvecast.datasource.file.layout.Trace;

/**
 * Works out what each trace is about, from just the labels, headers and titles that tell it from
 * the others. Traces with the same subject make one series.
 */
final class Subjects {
  private final Set<String> constantPlaces = new HashSet<>();
  private final Set<String> commonHeadings = new HashSet<>();
  private final IdentityHashMap<Frame, String> titles = new IdentityHashMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private final boolean byHeadings;

  Subjects(List<Pick> picks) {
    List<Measure> measures = picks.stream().flatMap(pick -> pick.measures().stream()).toList();
    Map<String, Set<String>> settings = new HashMap<>();
    Set<Set<String>> headings = new HashSet<>();
    boolean varying = false;
    for (Measure measure : measures) {
      Set<Set<String>> own = new HashSet<>();
      for (Trace trace : measure.traces()) {
        own.add(Set.copyOf(qualifiers(measure, trace)));
        trace.labels().stream()
            .filter(Subjects::isSetting)
            .forEach(
                label ->
                    settings
                        .computeIfAbsent(label.header(), header -> new HashSet<>())
                        .add(label.value()));
      }
      varying |= own.size() > 1;
      headings.addAll(own);
    }
    byHeadings = varying;
    headings.stream().findAny().ifPresent(commonHeadings::addAll);
    headings.forEach(commonHeadings::retainAll);
    settings.entrySet().stream()
        .filter(entry -> entry.getValue().size() == 1)
        .forEach(entry -> constantPlaces.add(entry.getKey()));
    if (measures.stream().anyMatch(this::collidesAcrossTables)) {
      entitle(measures);
    }
  }

  /** The parts of a measure, by the key of their subject. */
  Map<String, Part> split(Measure measure) {
    Map<String, Part> parts = new LinkedHashMap<>();
    for (Trace trace : measure.traces()) {
      parts
          .computeIfAbsent(
              keys.computeIfAbsent(of(measure, trace), Names::key),
              key -> new Part(measure, new ArrayList<>()))
          .traces()
          .add(trace);
    }
    return parts;
  }

  /** The labels that name a trace. */
  List<Label> labels(Trace trace) {
    return trace.labels().stream()
        .filter(label -> label.kind() != LabelKind.UNIT && !label.value().isEmpty())
        .filter(label -> !isSetting(label) || !constantPlaces.contains(label.header()))
        .toList();
  }

  /** What its table's title and its own headers add to the labels. */
  List<String> additions(Measure measure, Trace trace) {
    List<String> parts = new ArrayList<>();
    Optional.ofNullable(titles.get(trace.frame())).ifPresent(parts::add);
    if (byHeadings) {
      qualifiers(measure, trace).stream()
          .filter(text -> !commonHeadings.contains(text))
          .forEach(parts::add);
    }
    return parts;
  }

  String labelled(Trace trace) {
    return labels(trace).stream().map(Label::value).distinct().collect(joining(" "));
  }

  String of(Measure measure, Trace trace) {
    return join(labelled(trace), String.join(" ", additions(measure, trace)));
  }

  static String join(String first, String second) {
    return (first + " " + second).strip();
  }

  private static boolean isSetting(Label label) {
    return label.kind() == LabelKind.PLACE || label.kind() == LabelKind.SCENARIO;
  }

  /** The headers of a trace other than the one that says what it measures, outermost first. */
  private static List<String> qualifiers(Measure measure, Trace trace) {
    List<String> texts = new ArrayList<>();
    for (Heading heading : trace.headings()) {
      boolean generic = heading.subject().isEmpty() && heading.statistic() != Statistic.BOUND;
      if (!generic && !heading.text().equalsIgnoreCase(measure.heading().text())) {
        texts.add(0, heading.name());
      }
    }
    return texts;
  }

  private boolean collidesAcrossTables(Measure measure) {
    Trace first = measure.traces().get(0);
    if (measure.traces().stream().allMatch(trace -> trace.frame().equals(first.frame()))) {
      return false;
    }
    return measure.traces().stream().map(trace -> of(measure, trace)).distinct().count()
        < measure.traces().size();
  }

  /** Gives each table the nearest caption that is particular to it. */
  private void entitle(List<Measure> measures) {
    for (Measure measure : measures) {
      for (Trace trace : measure.traces()) {
        trace.frame().captions().stream()
            .filter(caption -> !caption.subject().isEmpty() && !caption.equals(measure.heading()))
            .findFirst()
            .ifPresent(
                caption ->
                    titles.put(trace.frame(), caption.named() ? caption.title() : caption.name()));
      }
    }
  }
}
