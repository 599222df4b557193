package org.curvecast.hindcast;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.curvecast.api.Monitor;
import org.curvecast.numerics.Draws;
import org.curvecast.numerics.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * Resamples whole technologies, because the errors within one overlap. Every model sees the same
 * resamples.
 */
final class Bootstrap {
  private static final int RESAMPLES = 5000;

  /**
   * A model's skill, 1 - its CRPS / the other's, with a 95% interval unless there is one
   * technology.
   */
  record Skill(double value, @Nullable Double lo, @Nullable Double hi) {
    boolean isClear() {
      return lo != null && hi != null && (lo > 0 || hi < 0);
    }
  }

  private final double[][] scores;
  private final double[][] resampledTotals;

  /** Takes each model's score on each technology. */
  Bootstrap(double[][] scores, int seed, Monitor monitor) {
    this.scores = scores;
    int technologies = scores[0].length;
    resampledTotals = new double[scores.length][RESAMPLES];
    Draws random = Draws.stream(seed, 0);
    for (int resample = 0; resample < RESAMPLES; resample++) {
      monitor.checkCancelled();
      for (int i = 0; i < technologies; i++) {
        int drawn = (int) (random.nextDouble() * technologies);
        for (int model = 0; model < scores.length; model++) {
          resampledTotals[model][resample] += scores[model][drawn];
        }
      }
    }
  }

  Skill skill(int model, int against) {
    double value = 1 - StatUtils.sum(scores[model]) / StatUtils.sum(scores[against]);
    if (scores[model].length < 2) {
      return new Skill(value, null, null);
    }
    double[] skills = new double[RESAMPLES];
    Arrays.setAll(skills, i -> 1 - resampledTotals[model][i] / resampledTotals[against][i]);
    double[] interval = Quantiles.central95(skills);
    return new Skill(value, interval[0], interval[2]);
  }
}
