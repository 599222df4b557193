package org.curvecast.numerics.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.curvecast.api.Options;
import org.curvecast.api.Parameter;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;
import org.curvecast.api.result.Result;
import org.curvecast.numerics.MovingAverage;

/**
 * How a hindcast moves through a history.
 *
 * @param size the number of changes fitted, m; for growing windows, the least
 * @param growing whether a window holds every consecutive year so far
 * @param maxHorizon the most years forecast from one origin
 */
public record Windows(int size, boolean growing, int maxHorizon) {
  private static final String ALL = "all";
  private static final int SMALLEST = 3;
  private static final int FIRST_GROWING = 5;

  /** The option {@code --window}. */
  public static final Parameter<String> WINDOW =
      Parameter.text(
              "window",
              "N|all",
              "Yearly changes that each forecast is fitted on; all for every year so far.")
          .where(
              text ->
                  text.equals(ALL)
                      || (text.matches("[0-9]{1,4}") && Integer.parseInt(text) >= SMALLEST),
              "'all' or a whole number from 3 to 9999, since fewer than 3 changes leave too little to estimate the noise")
          .withDefault("5");

  /** The option {@code --max-horizon}. */
  public static final Parameter<Integer> MAX_HORIZON =
      Parameter.integer("max-horizon", "The most years forecast from each origin.")
          .where(years -> years >= 1, "1 or more")
          .withDefault("20");

  /** The windows that the options ask for. */
  public static Windows of(Options options) {
    String window = options.get(WINDOW);
    boolean growing = window.equals(ALL);
    return new Windows(
        growing ? FIRST_GROWING : Integer.parseInt(window), growing, options.get(MAX_HORIZON));
  }

  /** Every window of consecutive years that has a later cost within the horizon. */
  public List<Origin> origins(History history) {
    double[] growth =
        history.hasExperience()
            ? MovingAverage.spread(history.experienceChanges(), history.stepYears())
            : new double[history.span()];
    List<Origin> origins = new ArrayList<>();
    for (int last = 0; last < history.steps(); last++) {
      OptionalInt first = firstRow(history, last);
      int end = last;
      while (end < history.steps() && history.year(end + 1) - history.year(last) <= maxHorizon) {
        end++;
      }
      if (first.isPresent() && end > last) {
        int from = history.year(last) - history.year(0);
        Future future =
            Future.of(Arrays.copyOfRange(growth, from, history.year(end) - history.year(0)));
        origins.add(new Origin(history, first.getAsInt(), last, end, future));
      }
    }
    return origins;
  }

  /** The first row of the window that ends at a row, if enough consecutive years precede it. */
  public OptionalInt firstRow(History history, int last) {
    int first = last;
    while (first > 0
        && (growing || last - first < size)
        && history.year(first - 1) == history.year(first) - 1) {
      first--;
    }
    return last - first >= size ? OptionalInt.of(first) : OptionalInt.empty();
  }

  /** With 3 changes the normalized errors are Student with 2 degrees of freedom. */
  private Optional<String> warning() {
    return size > SMALLEST
        ? Optional.empty()
        : Optional.of(
            "With a window of 3 the mean squared error has no expectation: a few forecasts dominate it, and"
                + " its mean never settles. Rely on the other figures, or use --window 4 or more.");
  }

  /** Records these windows among a result's assumptions. */
  public void describe(Result.Builder result) {
    result.assume("window", growing ? ALL : size).assume("max_horizon", maxHorizon);
    warning().ifPresent(result::note);
  }
}
