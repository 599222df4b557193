package org.curvecast.datasource.file.layout;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.curvecast.datasource.file.cell.Cells;
import org.curvecast.datasource.file.cell.Heading;
import org.curvecast.datasource.file.cell.Role;

/** A table with years down a column. It gives a trace for each column of numbers and each label. */
final class LongTable implements TableReader {
  private static final int SAMPLE = 100;

  private final Scan scan;
  private final Axis.Down axis;
  private final Span span;
  private final TimeColumn time;
  private final LongBody body;
  private final int[] rows;
  private final HeaderRows header;
  private final Map<Integer, String> labels = new TreeMap<>();
  private final Map<Integer, List<Heading>> values = new TreeMap<>();

  LongTable(Scan scan, Axis.Down axis, Region region) {
    this.scan = scan;
    this.axis = axis;
    span = region.span();
    time = TimeColumn.of(scan, axis, region);
    body = LongBody.read(scan, axis, region, time);
    rows = body.run().places();
    header = HeaderRows.of(scan, axis, region, rows.length == 0 ? axis.start() : rows[0]);
  }

  @Override
  public int top() {
    return header.top();
  }

  @Override
  public int end() {
    return body.end();
  }

  @Override
  public List<Heading> corners() {
    return List.of();
  }

  @Override
  public List<Trace> traces(Frame frame) {
    span.columns()
        .filter(column -> column != axis.column() && column != time.monthColumn())
        .forEach(this::classify);
    RowShape.check(scan, axis.header(), rows, values.keySet());
    nameValueColumns();
    report(frame);
    boolean unnamed =
        values.size() == 1 && values.values().iterator().next().stream().noneMatch(Heading::named);
    List<LabelColumn> all =
        LabelColumn.read(scan, labels, new Region(header.bottom(), end(), span), rows);
    List<LabelColumn> keys =
        new Keys(scan, body.run().stamps(), unnamed).choose(all, axis.column());
    TraceMaker maker = new TraceMaker(scan.cells(), frame, keys);
    List<Trace> traces = new ArrayList<>();
    for (int[] group : Keys.groups(keys, rows.length)) {
      Run run = body.run().part(group);
      values.forEach((column, headings) -> traces.add(maker.make(group[0], headings, run, column)));
    }
    return traces;
  }

  private void classify(int column) {
    Cells cells = scan.cells();
    int[] sample =
        Arrays.stream(rows).filter(row -> !cells.isMissing(row, column)).limit(SAMPLE).toArray();
    String name = header.label(column);
    long figures = Arrays.stream(sample).filter(row -> cells.numeral(row, column) != null).count();
    boolean dates = Arrays.stream(sample).allMatch(row -> cells.isTime(row, column));
    if (Scan.selects(scan.technologyColumn(), column, name)) {
      labels.put(column, name);
    } else if (sample.length == 0
        || (dates && TimeHeader.of(name) != TimeHeader.NONE)
        || isOwnExperience(name)) {
      if (sample.length == 0 && Heading.of(name).role() == Role.COST) {
        scan.account().warn("The column " + Account.quote(name) + " is empty.");
      }
      if (!name.isEmpty()) {
        scan.account().fact(sample.length == 0 ? "empty" : "not used", Account.quote(name));
      }
    } else if (LabelKind.ofNumbers(name) == LabelKind.UNKNOWN
        && (figures * 2 >= sample.length || isNamedAsData(name, sample, column))) {
      values.put(column, header.headings(column));
    } else if (LabelKind.ofNumbers(name) != LabelKind.NOTE || figures == 0) {
      labels.put(column, name);
    }
  }

  /** A cost column with unreadable numbers must be reported, not passed over as labels. */
  private boolean isNamedAsData(String name, int[] sample, int column) {
    Role role = Heading.of(name).role();
    return (role == Role.COST || role.isQuantity())
        && LabelKind.of(name) == LabelKind.UNKNOWN
        && Arrays.stream(sample)
                    .filter(row -> scan.sheet().text(row, column).matches("=.*|.*\\p{Nd}.*"))
                    .count()
                * 2
            > sample.length;
  }

  /** The table that {@code data show} writes adds a column derived from the others. */
  private boolean isOwnExperience(String name) {
    return name.equals("experience")
        && span.columns()
            .anyMatch(column -> scan.sheet().text(axis.header(), column).equals("cumulative"));
  }

  /** A column without a header, or with another's, is known by its number. */
  private void nameValueColumns() {
    boolean anyHeader = values.values().stream().anyMatch(headings -> !headings.isEmpty());
    Map<List<Heading>, Long> uses =
        values.values().stream().collect(groupingBy(headings -> headings, Collectors.counting()));
    values.replaceAll(
        (column, headings) -> {
          if (headings.isEmpty()) {
            Heading numbered = Heading.of("column " + (column + 1));
            return List.of(anyHeader ? numbered.withRole(Role.OTHER) : numbered);
          }
          return uses.getOrDefault(headings, 0L) == 1
              ? headings
              : headings.stream().map(text -> text.inColumn(column + 1)).toList();
        });
  }

  private void report(Frame frame) {
    String name = header.label(axis.column());
    scan.account().fact("header row", axis.header() < 0 ? "none" : String.valueOf(frame.line()));
    scan.account()
        .fact(
            "year",
            (name.isEmpty() ? "" : Account.quote(name) + ", ") + "column " + (axis.column() + 1));
    for (int row = header.bottom(), next = 0; row < end(); row++) {
      if (next < rows.length && rows[next] == row) {
        next++;
      } else {
        scan.leaveOut(
            row, span, scan.sheet().isBlank(row, axis.column()) ? "no year" : "no readable year");
      }
    }
  }
}
