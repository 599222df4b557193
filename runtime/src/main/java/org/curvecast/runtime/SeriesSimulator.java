package org.curvecast.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.Observation;
import org.curvecast.api.data.Published;
import org.curvecast.api.data.Series;
import org.curvecast.api.data.Units;
import org.curvecast.api.model.Simulator;
import org.curvecast.numerics.YearlyValues;
import org.jspecify.annotations.Nullable;

/**
 * Makes up a history from published parameters: T years numbered from 1, production as a geometric
 * random walk, and costs by Wright's law (Moore's, without omega) that end at 1.
 */
record SeriesSimulator(Published row, RandomGenerator random) {
  private static final int MAX_REDRAWS = 10_000;

  Series simulate(Function<Series, Experience> experienceOf) {
    if (row.find("T").isEmpty()) {
      throw new CurvecastException(
          "this needs a history, and none can be simulated without T, the number of years. Add T and"
              + " r to the table, or give observed costs.");
    }
    int years = (int) row.get("T");
    double[] trend = new double[years - 1];
    if (row.find("omega").isEmpty()) {
      Arrays.fill(trend, row.get("mu"));
      return series(costs(trend, row.get("K"), row.find("theta").orElse(0)), null);
    }
    double[] production = growingProduction(years);
    double[] ones = DoubleStream.generate(() -> 1).limit(years).toArray();
    Series made = series(ones, production);
    double[] growth =
        YearlyValues.history(made, experienceOf.apply(made).byYear())
            .orElseThrow()
            .experienceChanges();
    Arrays.setAll(trend, t -> row.get("omega") * growth[t]);
    return series(costs(trend, row.get("sigma_eta"), row.find("rho").orElse(0)), production);
  }

  /** Inferred experience exists only if production ends above its start. */
  private double[] growingProduction(int years) {
    double[] drift = new double[years - 1];
    Arrays.fill(drift, row.find("g").orElseGet(() -> row.get("r")));
    Simulator walk = Simulator.movingAverage(drift, row.find("sigma_q").orElse(0), 0);
    for (int attempt = 0; attempt < MAX_REDRAWS; attempt++) {
      double[] production = levels(walk.draw(random));
      if (production[years - 1] > production[0] * 1.000001) {
        return production;
      }
    }
    throw new CurvecastException(
        "production with this g does not grow, so no history can be simulated. Check g and r.");
  }

  private double[] costs(double[] trend, double sigma, double rho) {
    double[] costs = levels(Simulator.movingAverage(trend, sigma, rho).draw(random));
    return MathArrays.scale(1 / costs[trend.length], costs);
  }

  private static double[] levels(double[] logChanges) {
    double[] levels = new double[logChanges.length + 1];
    levels[0] = 1;
    for (int t = 0; t < logChanges.length; t++) {
      levels[t + 1] = levels[t] * Math.exp(logChanges[t]);
    }
    return levels;
  }

  private Series series(double[] costs, double @Nullable [] production) {
    List<Observation> rows = new ArrayList<>();
    for (int t = 0; t < costs.length; t++) {
      rows.add(new Observation(t + 1, costs[t], production == null ? null : production[t], null));
    }
    return new Series(row.technology(), "simulated", Units.UNKNOWN, rows, List.of());
  }
}
