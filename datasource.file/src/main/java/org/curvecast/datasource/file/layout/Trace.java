package org.curvecast.datasource.file.layout;

import java.util.List;
import org.curvecast.datasource.file.cell.Cells;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Stamp;
import org.jspecify.annotations.Nullable;

/** One run of numbers over time, with all the words that describe it, whatever the layout was. */
public final class Trace {
  private final Cells cells;
  private final Frame frame;
  private final List<Label> labels;
  private final List<Heading> headings;
  private final Run run;
  private final int lane;
  private @Nullable Figures figures;

  Trace(Cells cells, Frame frame, List<Label> labels, List<Heading> headings, Run run, int lane) {
    this.cells = cells;
    this.frame = frame;
    this.labels = labels;
    this.headings = headings;
    this.run = run;
    this.lane = lane;
  }

  public Frame frame() {
    return frame;
  }

  /** What the label columns say: technology, place, scenario, unit. */
  public List<Label> labels() {
    return labels;
  }

  /** Its variable's name and its headers, nearest first. */
  public List<Heading> headings() {
    return headings;
  }

  /** The number by which an option names it: its column, or its line in a wide table. */
  public int number() {
    return frame.wide() ? cells.sheet().line(lane) : lane + 1;
  }

  public List<Stamp> stamps() {
    return run.stamps();
  }

  public int line(int index) {
    return cells.sheet().line(row(index));
  }

  public String text(int index) {
    return cells.sheet().text(row(index), column(index));
  }

  /** Its numbers, which are parsed only if they are used. */
  public Figures figures() {
    if (figures == null) {
      figures = new Figures(cells, this);
    }
    return figures;
  }

  int row(int index) {
    return frame.wide() ? lane : run.places()[index];
  }

  int column(int index) {
    return frame.wide() ? run.places()[index] : lane;
  }
}
