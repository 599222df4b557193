package org.curvecast.examples;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.model.Simulator;
import org.osgi.service.component.annotations.Component;

/**
 * Cost falls with time and with experience: Y = trend + omega X + independent noise, by least
 * squares. A step of D years has D times the trend and D times the variance.
 *
 * <p>Only the unevenness of X tells the two effects apart. Where experience grew almost steadily,
 * omega is uncertain, and so is the forecast for any other rate of growth.
 */
@Component
public final class TrendAndExperienceModel implements CostModel {
  private static final double LEAST_UNEVENNESS = 1e-18;

  @Override
  public String name() {
    return "trend-experience";
  }

  @Override
  public String description() {
    return "Cost falls with both time and experience.";
  }

  @Override
  public FittedModel fit(History history, Options options) {
    if (history.size() < 4) {
      throw new CurvecastException("it needs four or more years to separate time from experience.");
    }
    double[] years = history.stepYears();
    double drift = Arrays.stream(history.costChanges()).sum() / history.span();
    double growth = Arrays.stream(history.experienceChanges()).sum() / history.span();
    double[] y = surprises(history.costChanges(), drift, years);
    double[] x = surprises(history.experienceChanges(), growth, years);
    double unevenness = sum(x.length, i -> x[i] * x[i]);
    if (unevenness < LEAST_UNEVENNESS) {
      throw new CurvecastException(
          "its experience grew at a constant rate, which cannot be told from time. Use wright.");
    }
    double omega = sum(x.length, i -> x[i] * y[i]) / unevenness;
    double squares = sum(x.length, i -> Math.pow(y[i] - omega * x[i], 2));
    double sigma = Math.sqrt(squares / (history.steps() - 2));
    return new Fit(history, drift - omega * growth, omega, sigma, growth, unevenness);
  }

  /** Each change less its average, scaled to one year's variance. */
  private static double[] surprises(double[] changes, double yearly, double[] years) {
    return IntStream.range(0, changes.length)
        .mapToDouble(i -> (changes[i] - yearly * years[i]) / Math.sqrt(years[i]))
        .toArray();
  }

  private static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  private record Fit(
      History history, double trend, double omega, double sigma, double growth, double unevenness)
      implements FittedModel {
    @Override
    public Predictive forecast(Future future) {
      double years = future.horizon();
      double extraGrowth = future.growth() - growth * years;
      double variance =
          years + years * years / history.span() + extraGrowth * extraGrowth / unevenness;
      return Predictive.student(
          trend * years + omega * future.growth(),
          sigma * Math.sqrt(variance),
          history.steps() - 2);
    }

    @Override
    public Map<String, Double> estimates() {
      return new TreeMap<>(Map.of("trend", trend, "omega_net", omega, "sigma_net", sigma));
    }

    @Override
    public Optional<Simulator> simulator() {
      double[] years = history.stepYears();
      double[] x = history.experienceChanges();
      return Optional.of(
          random ->
              IntStream.range(0, x.length)
                  .mapToDouble(
                      i ->
                          random.nextGaussian(
                              trend * years[i] + omega * x[i], sigma * Math.sqrt(years[i])))
                  .toArray());
    }
  }
}
