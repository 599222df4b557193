package org.curvecast.forecast;

import org.curvecast.api.model.Simulator;
import org.curvecast.api.procedure.Context;
import org.curvecast.numerics.Draws;

/** An outlook's sample paths, each reproducible from its number alone. */
record PathSource(Outlook outlook, Simulator sampler, long seed) {
  /** The scenarios of a technology share their draws; different technologies do not. */
  static PathSource of(Outlook outlook, Context context) {
    Simulator sampler =
        outlook
            .fit()
            .fitted()
            .sampler(outlook.scenario().future())
            .orElseGet(
                () -> {
                  context.note(
                      "The model "
                          + outlook.model()
                          + " has no joint sampler, so its yearly forecasts are joined as a"
                          + " random walk would be. Each year is right; results that span years are approximate.");
                  return new RandomWalkCopula(outlook.years());
                });
    long seed = context.options().get(Context.SEED);
    return new PathSource(
        outlook, sampler, (seed << Integer.SIZE) + outlook.technology().hashCode());
  }

  /** The cost in years 0, 1 and so on. */
  double[] costs(int sample) {
    double[] changes = sampler.draw(Draws.stream(seed, sample));
    double[] costs = new double[changes.length + 1];
    costs[0] = outlook.start().cost();
    double change = 0;
    for (int t = 0; t < changes.length; t++) {
      change += changes[t];
      costs[t + 1] = costs[0] * Math.exp(change);
    }
    return costs;
  }
}
