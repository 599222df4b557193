package org.curvecast.model.baseline;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.LinearForecast;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.model.Simulator;
import org.curvecast.numerics.Draws;
import org.curvecast.numerics.MovingAverage;

/** A driftless walk. Nothing but sigma is estimated, so every step is a degree of freedom. */
record NaiveFit(double sigma, List<Double> stepYears) implements FittedModel {
  @Override
  public Predictive forecast(Future future) {
    return Predictive.student(0, sigma * Math.sqrt(future.horizon()), stepYears.size());
  }

  @Override
  public Map<String, Double> estimates() {
    return Map.of("naive_sigma", sigma);
  }

  @Override
  public Optional<Simulator> simulator() {
    double[] years = stepYears.stream().mapToDouble(Double::doubleValue).toArray();
    return Optional.of(new MovingAverage(0).simulator(new double[years.length], years, sigma));
  }

  @Override
  public Optional<Simulator> sampler(Future future) {
    Simulator walk = Simulator.movingAverage(new double[future.horizon()], sigma, 0);
    return Optional.of(
        random ->
            MathArrays.scale(Draws.studentFactor(random, stepYears.size()), walk.draw(random)));
  }

  @Override
  public Optional<LinearForecast> linearForecast(Future future) {
    int steps = stepYears.size();
    return stepYears.stream().anyMatch(years -> years != 1)
        ? Optional.empty()
        : Optional.of(
            new LinearForecast(
                Collections.nCopies(steps, 0.0),
                0,
                Math.sqrt(future.horizon() / (double) steps),
                steps));
  }
}
