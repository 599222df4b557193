package org.curvecast.datasource.file.meaning;

import java.util.List;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Trace;

/**
 * Names a series that no label names.
 *
 * @param name the file's stem, or the sheet's name
 */
public record Fallback(String name, Among among) {
  private static final int LONGEST_CAPTION = 4;

  /** What else is around, which decides how much the file's name says about one series. */
  public enum Among {
    /** An informative header says more. */
    NOTHING,
    /** So does a short caption, since the file holds other things too. */
    OTHER_SHEETS,
    /** Many files or sheets are read, often with equal headers, so the name alone counts. */
    PEERS
  }

  String nameFor(Measure measure, Trace trace) {
    Heading heading = measure.heading();
    boolean informative =
        heading.role() == Role.COST && heading.named() && !heading.subject().isEmpty();
    if (among != Among.PEERS && informative && !measure.captioned()) {
      return heading.name();
    }
    List<String> titles =
        trace
            .frame()
            .context()
            .filter(caption -> among == Among.OTHER_SHEETS && caption.role() == Role.NONE)
            .filter(
                caption ->
                    !caption.subject().isEmpty() && caption.words().size() <= LONGEST_CAPTION)
            .map(caption -> caption.name().replaceFirst(" [0-9]{4}-[0-9]{4}$", ""))
            .toList();
    return titles.size() == 1 ? titles.get(0) : name;
  }
}
