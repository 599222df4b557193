package org.curvecast.datasource.file.meaning;

import java.util.List;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Trace;

/** The traces of one measure that belong to one series; usually just one. */
record Part(Measure measure, List<Trace> traces) {
  Trace first() {
    return traces.get(0);
  }

  Role role() {
    return measure.role();
  }

  boolean isEmpty() {
    return traces.stream()
        .allMatch(trace -> trace.figures().isEmpty() && trace.figures().problem().isEmpty());
  }
}
