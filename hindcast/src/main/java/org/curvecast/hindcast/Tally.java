package org.curvecast.hindcast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.curvecast.numerics.backtest.Backtest;

/** Mean scores of some forecasts, each weighted equally. */
record Tally(
    int n,
    double crps,
    double logScore,
    double mse,
    double coverage50,
    double coverage80,
    double coverage95) {
  static Tally of(List<Backtest.Score> scores) {
    return new Tally(
        scores.size(),
        mean(scores, Backtest.Score::crps),
        mean(scores, Backtest.Score::logScore),
        mean(scores, Backtest.Score::squaredError),
        coverage(scores, 0.5),
        coverage(scores, 0.8),
        coverage(scores, 0.95));
  }

  static double mean(List<Backtest.Score> scores, ToDoubleFunction<Backtest.Score> value) {
    double sum = 0;
    for (Backtest.Score score : scores) {
      sum += value.applyAsDouble(score);
    }
    return sum / scores.size();
  }

  private static double coverage(List<Backtest.Score> scores, double level) {
    return mean(scores, score -> covers(score, level) ? 1 : 0);
  }

  /** Whether the outcome fell in the forecast's central interval of this probability. */
  static boolean covers(Backtest.Score score, double level) {
    return Math.abs(score.pit() - 0.5) <= level / 2;
  }
}
