package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

class ErrorVarianceTest {
  @Property(seed = "1", tries = 200)
  void theClosedFormIsThePapersSumOfSquares(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 30) int window,
      @ForAll @IntRange(min = 1, max = 40) int horizon,
      @ForAll @DoubleRange(min = -1, max = 1) double rho) {
    double[] past = new Random(seed).doubles(window, 0.01, 1).toArray();
    double future = 0.4 * horizon;
    double[] h = MathArrays.scale(-future / StatUtils.sumSq(past), past);
    double sum =
        Math.pow(rho * h[0], 2)
            + Math.pow(rho + h[window - 1], 2)
            + (horizon - 1) * Math.pow(1 + rho, 2)
            + 1;
    for (int j = 0; j < window - 1; j++) {
      sum += Math.pow(h[j] + rho * h[j + 1], 2);
    }
    assertThat(new ErrorVariance(past, new MovingAverage(rho)).exact(horizon, future))
        .isCloseTo(sum / (1 + rho * rho), withinPercentage(1e-9));
  }

  @Property(seed = "2", tries = 12)
  void theFormulaMatchesSimulation(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 12) int window,
      @ForAll @IntRange(min = 1, max = 10) int horizon,
      @ForAll @DoubleRange(min = -0.9, max = 0.9) double rho) {
    Random random = new Random(seed);
    double[] x = random.doubles(window + horizon, 0.05, 0.6).toArray();
    double future = StatUtils.sum(x, window, horizon);
    int samples = 40_000;
    double squares = 0;
    for (int i = 0; i < samples; i++) {
      double product = 0;
      double outcome = 0;
      double previous = random.nextGaussian();
      for (int t = 0; t < x.length; t++) {
        double shock = random.nextGaussian();
        double y = -0.3 * x[t] + (shock + rho * previous) / Math.hypot(1, rho);
        product += t < window ? x[t] * y : 0;
        outcome += t < window ? 0 : y;
        previous = shock;
      }
      squares += Math.pow(outcome - product / StatUtils.sumSq(x, 0, window) * future, 2);
    }
    assertThat(
            new ErrorVariance(Arrays.copyOf(x, window), new MovingAverage(rho))
                .exact(horizon, future))
        .isCloseTo(squares / samples, withinPercentage(3));
  }

  @Property(seed = "3", tries = 100)
  void constantGrowthIsASpecialCaseAndSimpleItsLimit(
      @ForAll @IntRange(min = 2, max = 40) int window,
      @ForAll @IntRange(min = 1, max = 40) int horizon,
      @ForAll @DoubleRange(min = -0.3, max = 1) double rho) {
    ErrorVariance variance = new ErrorVariance(steady(window), new MovingAverage(rho));
    assertThat(variance.constantGrowth(horizon))
        .isCloseTo(variance.exact(horizon, 0.2 * horizon), withinPercentage(1e-9));
    ErrorVariance longRun = new ErrorVariance(steady(2000), new MovingAverage(rho));
    assertThat(longRun.simple(2000))
        .isCloseTo(longRun.exact(2000, 0.2 * 2000), withinPercentage(0.1));
  }

  @Property(seed = "4", tries = 50)
  void volatileExperienceLowersTheVarianceAsThePaperRewritesIt(@ForAll long seed) {
    double[] past = new Random(seed).doubles(8, 0.01, 1).toArray();
    double spread = StatUtils.populationVariance(past) + Math.pow(StatUtils.mean(past), 2);
    assertThat(new ErrorVariance(past, new MovingAverage(0)).exact(5, 5 * 0.3))
        .isCloseTo(5 + 25.0 / 8 * 0.09 / spread, withinPercentage(1e-9));
  }

  private static double[] steady(int years) {
    return DoubleStream.generate(() -> 0.2).limit(years).toArray();
  }
}
