package org.curvecast.datasource.file.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.datasource.file.cell.Cells;
import org.curvecast.datasource.file.cell.Heading;

/** Makes the traces of one table, reading each variable's name only once. */
final class TraceMaker {
  private final Cells cells;
  private final Frame frame;
  private final List<LabelColumn> keys;
  private final Map<String, Heading> variables = new HashMap<>();

  TraceMaker(Cells cells, Frame frame, List<LabelColumn> keys) {
    this.cells = cells;
    this.frame = frame;
    this.keys = keys;
  }

  /**
   * Makes one trace.
   *
   * @param labelled the row of data, counted from 0, whose labels it has
   * @param lane its column in a long table, or its row in a wide one
   */
  Trace make(int labelled, List<Heading> headers, Run run, int lane) {
    List<Heading> headings = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    for (LabelColumn key : keys) {
      Label label = key.label(labelled);
      if (key.kind() != LabelKind.VARIABLE) {
        labels.add(label);
      } else if (!label.value().isEmpty()) {
        headings.add(0, variables.computeIfAbsent(label.value(), Heading::of));
      }
    }
    headings.addAll(headers);
    return new Trace(cells, frame, labels, headings, run, lane);
  }
}
