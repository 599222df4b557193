package org.curvecast.datasource.file.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.datasource.file.cell.Heading;

/** Walks down a sheet and reads each table that it meets, stacked or side by side. */
final class TableFinder {
  /** How many rows may lie above a table. */
  private static final int PREAMBLE = 1000;

  private final Scan scan;
  private final List<Trace> traces = new ArrayList<>();
  private List<Heading> sheetCaptions = List.of();

  TableFinder(Scan scan) {
    this.scan = scan;
  }

  List<Trace> traces() {
    search(new Region(0, scan.sheet().rows(), new Span(0, scan.sheet().width())));
    return traces;
  }

  private void search(Region whole) {
    Region rest = whole;
    for (int row = whole.top(); row < Math.min(whole.bottom(), rest.top() + PREAMBLE); row++) {
      List<Axis> axes = axes(row, rest);
      if (!axes.isEmpty()) {
        row = Math.max(row, readAll(axes, rest) - 1);
        rest = new Region(row + 1, whole.bottom(), whole.span());
      }
    }
    if (!traces.isEmpty()) {
      IntStream.range(rest.top(), whole.bottom())
          .forEach(row -> scan.leaveOut(row, whole.span(), "below the table"));
    }
  }

  private List<Axis> axes(int row, Region region) {
    List<Axis> axes = new ArrayList<>(new YearsDown(scan).headedIn(row, region.span()));
    boolean anyYears = scan.yearColumn().value().isEmpty();
    for (Axis across : new YearsAcross(scan).in(row, region.span())) {
      int corner = across.first() - 1;
      if (anyYears
          || (scan.yearColumn().number() == 0
              && Scan.selects(scan.yearColumn(), corner, scan.sheet().text(row, corner)))) {
        axes.add(across);
      }
    }
    axes.sort(Comparator.comparingInt(Axis::first));
    return axes.isEmpty() ? new YearsDown(scan).startingIn(row, region) : axes;
  }

  /** Reads the tables that start in one row, and returns the row after the longest. */
  private int readAll(List<Axis> axes, Region region) {
    List<Region> remainders = new ArrayList<>();
    int from = region.span().from();
    for (int i = 0; i < axes.size(); i++) {
      int to =
          i + 1 < axes.size()
              ? boundary(axes.get(i), axes.get(i + 1), axes.get(0), region)
              : region.span().to();
      Span span = new Span(from, to);
      remainders.add(
          new Region(read(axes.get(i), new Region(region.top(), region.bottom(), span)), 0, span));
      from = to;
    }
    int end = remainders.stream().mapToInt(Region::top).max().orElseThrow();
    remainders.forEach(remainder -> search(new Region(remainder.top(), end, remainder.span())));
    return end;
  }

  /**
   * A table takes the labels to the left of its years, and as many numbers as the first has there.
   */
  private int boundary(Axis left, Axis right, Axis first, Region region) {
    int row = right.start();
    long leading =
        new Span(region.span().from(), first.first())
            .columns()
            .filter(column -> scan.cells().isFigure(row, column))
            .count();
    int column = right.first();
    while (column - 1 > left.last()
        && (scan.cells().isText(row, column - 1)
            || (scan.cells().isFigure(row, column - 1)
                && right instanceof Axis.Down
                && leading-- > 0))) {
      column--;
    }
    return column;
  }

  private int read(Axis axis, Region region) {
    TableReader table =
        axis instanceof Axis.Down down
            ? new LongTable(scan, down, region)
            : new WideTable(scan, (Axis.Across) axis, region);
    List<Heading> captions = new ArrayList<>(table.corners());
    captions.addAll(Captions.above(scan, new Region(region.top(), table.top(), region.span())));
    boolean selfContained = captions.stream().anyMatch(caption -> !caption.unit().isEmpty());
    Frame frame =
        new Frame(
            axis instanceof Axis.Across,
            scan.sheet().line(Math.max(table.top(), axis.start() - 1)),
            captions,
            selfContained ? List.of() : sheetCaptions);
    if (traces.isEmpty()) {
      sheetCaptions = captions;
    }
    traces.addAll(table.traces(frame));
    return table.end();
  }
}
