package org.curvecast.forecast;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.curvecast.api.UsageException;
import org.curvecast.api.model.Future;
import org.curvecast.api.result.Table;
import org.curvecast.numerics.display.Figures;

/**
 * When, and at what experience, an outlook's median reaches a target cost.
 *
 * @param horizon the first with a median at or below the target, if within the forecast
 * @param growth the growth of log experience that it takes, for a model that uses experience
 */
record TargetReach(Outlook outlook, double target, OptionalInt horizon, OptionalDouble growth) {
  /** Experience e^200 times today's is as good as never. */
  private static final double MOST_GROWTH = 200;

  static TargetReach of(Outlook outlook, double target) {
    OptionalInt horizon =
        IntStream.rangeClosed(0, outlook.horizon())
            .filter(t -> outlook.cost(t, 0.5) <= target)
            .findFirst();
    OptionalDouble growth = OptionalDouble.empty();
    if (outlook.fit().model().usesExperience()) {
      growth = horizon.orElse(-1) == 0 ? OptionalDouble.of(0) : needed(outlook, target, horizon);
    }
    return new TargetReach(outlook, target, horizon, growth);
  }

  /** Interpolates within the year of the crossing, which is exact for a power law. */
  private static double crossing(Outlook outlook, double target, int year) {

    double before = outlook.cost(year - 1, 0.5);
    double share = Math.log(target / before) / Math.log(outlook.cost(year, 0.5) / before);
    Future future = outlook.scenario().future();
    return future.growth(year - 1) + share * (future.growth(year) - future.growth(year - 1));
  }

  /**
   * The growth that brings the median to the target in the year of the crossing, or else in the
   * last.
   */
  private static OptionalDouble needed(Outlook outlook, double target, OptionalInt crossing) {
    int years = crossing.orElse(outlook.horizon());
    DoubleUnaryOperator gap =
        growth ->
            outlook.fit().fitted().forecast(Future.steady(growth / years, years)).median()
                - Math.log(target / outlook.start().cost());
    try {
      return gap.applyAsDouble(MOST_GROWTH) > 0 || gap.applyAsDouble(0) < 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(
              new BrentSolver(1e-12).solve(1000, gap::applyAsDouble, 0, MOST_GROWTH));
    } catch (UsageException holdsForTheTrendAlone) {
      return crossing.stream().mapToDouble(year -> crossing(outlook, target, year)).findFirst();
    }
  }

  static Table table(List<TargetReach> all) {
    Table.Builder table =
        Outlook.table(
                "target", "When, and at what cumulative production, the median reaches the target")
            .number("target")
            .integer("year", "horizon")
            .number("experience", "doublings")
            .text("experience_unit");
    for (TargetReach reach : all) {
      Integer horizon = reach.horizon.isPresent() ? reach.horizon.getAsInt() : null;
      boolean known = reach.growth.isPresent();
      table.row(
          reach.outlook.row(
              reach.target,
              horizon == null ? null : reach.outlook.start().yearAt(horizon),
              horizon,
              known ? reach.experience() : null,
              known ? reach.growth.getAsDouble() / Math.log(2) : null,
              reach.outlook.scenario().unit()));
    }
    return table.build();
  }

  private double experience() {
    return outlook.scenario().experience().get(0) * Math.exp(growth.orElseThrow());
  }

  String sentence() {
    if (horizon.orElse(-1) == 0) {
      return "The target of " + Figures.rounded(target) + " is already met.";
    }
    String unit = outlook.scenario().unit();
    String amount =
        growth.isPresent()
            ? Figures.rounded(experience(), unit.equals(Scenario.RELATIVE) ? "times " + unit : unit)
            : "";
    if (horizon.isPresent()) {
      return "The median reaches "
          + Figures.rounded(target)
          + " "
          + outlook.start().when(horizon.getAsInt())
          + (amount.isEmpty() ? "." : ", at a cumulative production of " + amount + ".");
    }
    return "The median does not reach "
        + Figures.rounded(target)
        + " by then"
        + (amount.isEmpty() ? "." : "; that would take a cumulative production of " + amount + ".");
  }
}
