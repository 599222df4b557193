package org.curvecast.datasource.file.meaning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.curvecast.api.Names;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Trace;

/** The traces of one measure that belong to one series; usually just one. */
record Part(Measure measure, List<Trace> traces) {
  /** The parts of a measure that hold any number, by the key of their subject. */
  static Map<String, Part> bySubject(Measure measure, Function<Trace, String> subject) {
    Map<String, Part> parts = new LinkedHashMap<>();
    for (Trace trace : measure.traces()) {
      parts
          .computeIfAbsent(
              Names.key(subject.apply(trace)), key -> new Part(measure, new ArrayList<>()))
          .traces
          .add(trace);
    }
    return parts;
  }

  Role role() {
    return measure.role();
  }

  boolean isEmpty() {
    return traces.stream()
        .allMatch(trace -> trace.figures().isEmpty() && trace.figures().problem().isEmpty());
  }
}
