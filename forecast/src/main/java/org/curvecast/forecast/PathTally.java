package org.curvecast.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What one scenario's sample paths amount to, one value per path, beside the first scenario's. */
final class PathTally {
  private final Outlook outlook;
  private final Outlook reference;
  private final Optional<Double> target;
  private final double[] weights;
  private final double[] referenceWeights;
  private final int commonHorizon;
  private final double[] finalCost;
  private final double[] spending;
  private final double[] learningInvestment;
  private final double[] costDifference;
  private final double[] spendingDifference;

  /** The paths that first reach the target at each horizon. */
  private final int[] arrivals;

  PathTally(
      Outlook outlook, Outlook reference, int samples, double discount, Optional<Double> target) {
    this.outlook = outlook;
    this.reference = reference;
    this.target = target;
    weights = discountedProduction(outlook, discount);
    referenceWeights = discountedProduction(reference, discount);
    commonHorizon = Math.min(outlook.horizon(), reference.horizon());
    finalCost = new double[samples];
    spending = new double[samples];
    learningInvestment = new double[samples];
    costDifference = new double[samples];
    spendingDifference = new double[samples];
    arrivals = new int[outlook.horizon() + 1];
  }

  /** By horizon; zeros where production is unknown. */
  private static double[] discountedProduction(Outlook outlook, double discount) {
    double[] weights = new double[outlook.horizon() + 1];
    List<Double> production = outlook.scenario().production();
    for (int t = 1; t <= production.size(); t++) {
      weights[t] = production.get(t - 1) * Math.pow(1 + discount, -t);
    }
    return weights;
  }

  void add(int sample, double[] costs, double[] referenceCosts) {
    finalCost[sample] = costs[outlook.horizon()];
    spending[sample] = spending(weights, costs, outlook.horizon());
    costDifference[sample] = costs[commonHorizon] - referenceCosts[commonHorizon];
    spendingDifference[sample] =
        spending(weights, costs, commonHorizon)
            - spending(referenceWeights, referenceCosts, commonHorizon);
    if (target.isPresent()) {
      double goal = target.get();
      int t = 0;
      for (; t < costs.length && costs[t] > goal; t++) {
        learningInvestment[sample] += weights[t] * (costs[t] - goal);
      }
      if (t < costs.length) {
        arrivals[t]++;
      }
    }
  }

  private static double spending(double[] weights, double[] costs, int horizon) {
    double total = 0;
    for (int t = 1; t <= horizon; t++) {
      total += weights[t] * costs[t];
    }
    return total;
  }

  List<PathQuantity> quantities() {
    List<PathQuantity> all = new ArrayList<>();
    boolean spends = !outlook.scenario().production().isEmpty();
    int end = outlook.horizon();
    all.add(PathQuantity.of("final_cost", finalCost, outlook.costUnit(), end));
    if (spends) {
      all.add(PathQuantity.of("spending", spending, spendingUnit(), end));
    }
    if (target.isPresent()) {
      all.add(targetYear());
      if (spends) {
        all.add(PathQuantity.of("learning_investment", learningInvestment, spendingUnit(), end));
      }
    }
    if (!outlook.scenario().name().equals(reference.scenario().name())) {
      all.add(
          PathQuantity.difference(
              "cost_difference", costDifference, outlook.costUnit(), commonHorizon));
      if (spends && outlook.scenario().unit().equals(reference.scenario().unit())) {
        all.add(
            PathQuantity.difference(
                "spending_difference", spendingDifference, spendingUnit(), commonHorizon));
      }
    }
    return all;
  }

  /** The share of paths that have reached the target by each horizon. */
  double[] reached() {
    int[] total = arrivals.clone();
    Arrays.parallelPrefix(total, Integer::sum);
    return Arrays.stream(total).mapToDouble(count -> count / (double) finalCost.length).toArray();
  }

  /** A quantile that lies beyond the horizon is infinite, and its cell empty. */
  private PathQuantity targetYear() {
    double[] reached = reached();
    DoubleUnaryOperator year =
        p ->
            IntStream.range(0, reached.length)
                .filter(t -> reached[t] >= p)
                .mapToDouble(outlook.start()::time)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    return new PathQuantity(
        "target_year",
        year.applyAsDouble(0.025),
        year.applyAsDouble(0.5),
        year.applyAsDouble(0.975),
        1 - reached[outlook.horizon()],
        null,
        outlook.start().year().isPresent() ? "year" : "years from today",
        outlook.horizon());
  }

  private String spendingUnit() {
    String cost = outlook.start().relative() ? "today's cost" : outlook.costUnit();
    String quantity = outlook.scenario().unit();
    return (cost.isEmpty() ? "cost" : cost)
        + " x "
        + (quantity.isEmpty() ? "production" : quantity);
  }
}
