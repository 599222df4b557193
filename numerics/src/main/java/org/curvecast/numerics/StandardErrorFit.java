package org.curvecast.numerics;

import java.util.Optional;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.model.Simulator;

/** Wright's law from a slope and its standard error: normal, the slope's error independent. */
record StandardErrorFit(double slope, double standardError, double sigma, MovingAverage noise)
    implements FittedModel {
  @Override
  public Predictive forecast(Future future) {
    double fromNoise = sigma * Math.sqrt(noise.sumVariance(future.horizon()));
    return Predictive.normal(
        slope * future.growth(), Math.hypot(fromNoise, standardError * future.growth()));
  }

  @Override
  public Optional<Simulator> sampler(Future future) {
    Simulator shocks = Simulator.movingAverage(new double[future.horizon()], sigma, noise.rho());
    return Optional.of(
        random -> {
          double drawnSlope = slope + standardError * random.nextGaussian();
          double[] changes = shocks.draw(random);
          for (int t = 0; t < changes.length; t++) {
            changes[t] += drawnSlope * (future.growth(t + 1) - future.growth(t));
          }
          return changes;
        });
  }
}
