package org.curvecast.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.model.Simulator;

/**
 * Joins yearly distributions into paths. The normal scores of the years are those of a random walk
 * whose variance grows as the squared scales do, and each year keeps its own distribution.
 */
final class RandomWalkCopula implements Simulator {
  private static final double WIDEST_SCORE = 5;
  private static final int NODES = 201;

  private final List<PolynomialSplineFunction> quantileOfScore = new ArrayList<>();
  private final double[] persistence;

  RandomWalkCopula(List<Predictive> years) {
    Predictive normal = Predictive.normal(0, 1);
    double[] scores =
        IntStream.range(0, NODES)
            .mapToDouble(i -> WIDEST_SCORE * (2.0 * i / (NODES - 1) - 1))
            .toArray();
    double[] probabilities = Arrays.stream(scores).map(normal::cdf).toArray();
    persistence = new double[years.size()];
    for (int t = 0; t < years.size(); t++) {
      Predictive year = years.get(t);
      quantileOfScore.add(
          new LinearInterpolator()
              .interpolate(scores, Arrays.stream(probabilities).map(year::quantile).toArray()));
      persistence[t] =
          t == 0 || year.scale() == 0 ? 0 : Math.min(1, years.get(t - 1).scale() / year.scale());
    }
  }

  @Override
  public double[] draw(RandomGenerator random) {
    double[] changes = new double[persistence.length];
    double score = 0;
    double previous = 0;
    for (int t = 0; t < changes.length; t++) {
      score =
          persistence[t] * score
              + Math.sqrt(1 - persistence[t] * persistence[t]) * random.nextGaussian();
      double level =
          quantileOfScore.get(t).value(Math.max(-WIDEST_SCORE, Math.min(WIDEST_SCORE, score)));
      changes[t] = level - previous;
      previous = level;
    }
    return changes;
  }
}
