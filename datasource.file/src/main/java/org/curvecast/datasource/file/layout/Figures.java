package org.curvecast.datasource.file.layout;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.curvecast.datasource.file.cell.Cells;
import org.curvecast.datasource.file.cell.Numeral;
import org.jspecify.annotations.Nullable;

/** The numbers of a trace, and the first cell that is neither a number nor marked as missing. */
public final class Figures {
  private final double[] values;
  private String currency = "";
  private @Nullable String suffix;
  private @Nullable String problem;

  Figures(Cells cells, Trace trace) {
    values = new double[trace.stamps().size()];
    for (int i = 0; i < values.length; i++) {
      Numeral numeral = cells.numeral(trace.row(i), trace.column(i));
      values[i] =
          numeral == null ? Double.NaN : cells.value(numeral, trace.row(i), trace.column(i));
      if (numeral == null
          ? !cells.isMissing(trace.row(i), trace.column(i))
          : Double.isInfinite(values[i])) {
        complain(
            trace,
            i,
            trace.text(i).startsWith("=")
                ? "is a formula with no stored result. Open the file in a spreadsheet and save it."
                : "is not a number. Correct it, or leave the cell blank.");
      } else if (numeral != null && !hasSameUnit(numeral)) {
        complain(
            trace, i, "is not in the unit of the numbers before it. Write them all in one unit.");
      }
    }
  }

  /** A value; NaN where there is none. */
  public double value(int index) {
    return values[index];
  }

  public boolean isEmpty() {
    return Arrays.stream(values).allMatch(Double::isNaN);
  }

  /** The unit written beside the numbers; usually empty. */
  public String unit() {
    String after = Objects.toString(suffix, "");
    return (currency + (after.startsWith("/") ? "" : " ") + after).strip();
  }

  /** Completes "technology (file, " with the line, the cell and the remedy. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Tables often put a currency sign on the first number only; any other unit must be on all. */
  private boolean hasSameUnit(Numeral numeral) {
    if (currency.isEmpty()) {
      currency = numeral.currency();
    }
    if (suffix == null) {
      suffix = numeral.suffix();
    }
    return suffix.equals(numeral.suffix())
        && (numeral.currency().isEmpty() || numeral.currency().equals(currency));
  }

  private void complain(Trace trace, int index, String what) {
    if (problem == null) {
      problem =
          "line "
              + trace.line(index)
              + "): "
              + Account.quote(trace.text(index))
              + " in "
              + trace.stamps().get(index)
              + " "
              + what;
    }
  }
}
