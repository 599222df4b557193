package org.curvecast.model.pooled;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.model.Simulator;
import org.curvecast.numerics.DifferenceLaw;
import org.curvecast.numerics.Draws;
import org.curvecast.numerics.MovingAverage;

/** Forecasts from the posterior: its uncertainty plus future noise, taken as independent. */
record PooledFit(Posterior posterior, MovingAverage noise, Optional<History> history)
    implements FittedModel {
  @Override
  public Predictive forecast(Future future) {
    int years = future.horizon();
    double variance =
        Math.pow(posterior.sigma(), 2) * noise.sumVariance(years)
            + posterior.changeVariance(future.growth(), years);
    return Predictive.student(
        posterior.change(future.growth(), years),
        Math.sqrt(variance),
        posterior.degreesOfFreedom());
  }

  @Override
  public Map<String, Double> estimates() {
    Map<String, Double> estimates = new LinkedHashMap<>();
    estimates.put("pooled_omega", posterior.omega());
    estimates.put("pooled_omega_sd", Math.sqrt(posterior.omegaVariance()));
    estimates.put("pooled_trend", posterior.trend());
    estimates.put("pooled_sigma", posterior.sigma());
    DifferenceLaw.learningRate(posterior.omega())
        .ifPresent(rate -> estimates.put("pooled_learning_rate", rate));
    return estimates;
  }

  @Override
  public Optional<Simulator> simulator() {
    return history.map(
        observed -> {
          double[] years = observed.stepYears();
          double[] means = observed.experienceChanges();
          Arrays.setAll(means, step -> posterior.change(means[step], years[step]));
          return noise.simulator(means, years, posterior.sigma());
        });
  }

  @Override
  public Optional<Simulator> sampler(Future future) {
    Simulator shocks =
        Simulator.movingAverage(new double[future.horizon()], posterior.sigma(), noise.rho());
    double trendPerOmega = posterior.covariance() / posterior.omegaVariance();
    double trendDeviation =
        Math.sqrt(posterior.trendVariance() - trendPerOmega * posterior.covariance());
    return Optional.of(
        random -> {
          double factor = Draws.studentFactor(random, posterior.degreesOfFreedom());
          double omegaError = Math.sqrt(posterior.omegaVariance()) * random.nextGaussian();
          double trendError = trendPerOmega * omegaError + trendDeviation * random.nextGaussian();
          double[] changes = shocks.draw(random);
          for (int t = 0; t < changes.length; t++) {
            double growth = future.growth(t + 1) - future.growth(t);
            changes[t] =
                posterior.change(growth, 1)
                    + factor * (omegaError * growth + trendError + changes[t]);
          }
          return changes;
        });
  }
}
