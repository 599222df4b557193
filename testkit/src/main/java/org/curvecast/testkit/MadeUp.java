package org.curvecast.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.curvecast.api.data.DataRequest;
import org.curvecast.api.data.DataSource;
import org.curvecast.api.data.Dataset;
import org.curvecast.api.data.Deployment;
import org.curvecast.api.data.Observation;
import org.curvecast.api.data.Series;
import org.curvecast.api.data.Units;
import org.curvecast.api.model.History;
import org.curvecast.numerics.YearlyValues;
import org.jspecify.annotations.Nullable;

/** A data source named "made-up" that serves what a test gives it. */
public record MadeUp(Dataset dataset, List<Deployment> deployments) implements DataSource {
  /** The first year of every made-up series. */
  public static final int FIRST_YEAR = 2000;

  /** Serves these series. */
  public static MadeUp of(List<Series> panel) {
    Dataset.Builder dataset = Dataset.builder();
    panel.forEach(dataset::add);
    return new MadeUp(dataset.build(), List.of());
  }

  /** Serves these series. */
  public static MadeUp of(Series... panel) {
    return of(List.of(panel));
  }

  /** Serves these scenarios too. */
  public MadeUp with(Deployment... scenarios) {
    return new MadeUp(dataset, List.of(scenarios));
  }

  /** Consecutive years from arrays; NaN, or an array that is too short, leaves a cell empty. */
  public static Series series(
      String name, double[] costs, double[] production, double[] cumulative) {
    List<Observation> rows = new ArrayList<>();
    for (int t = 0; t < costs.length; t++) {
      rows.add(
          new Observation(
              FIRST_YEAR + t, cell(costs, t), cell(production, t), cell(cumulative, t)));
    }
    return new Series(name, "made-up", new Units("2020 EUR/kW", "MW"), rows, List.of());
  }

  /** Wright's law with omega -0.3, sigma 0.1 and MA(1) noise, on uneven production and its sum. */
  public static Series wright(String name, int years, double rho, long seed) {
    Random random = new Random(seed);
    double[] costs = new double[years];
    double[] production = new double[years];
    double[] cumulative = new double[years];
    costs[0] = 100;
    production[0] = 10;
    cumulative[0] = 50;
    double previous = random.nextGaussian();
    for (int t = 1; t < years; t++) {
      production[t] = production[t - 1] * Math.exp(0.2 + 0.15 * random.nextGaussian());
      cumulative[t] = cumulative[t - 1] + production[t];
      double shock = random.nextGaussian();
      double noise = 0.1 * (shock + rho * previous) / Math.hypot(1, rho);
      costs[t] = costs[t - 1] * Math.pow(cumulative[t] / cumulative[t - 1], -0.3) * Math.exp(noise);
      previous = shock;
    }
    return series(name, costs, production, cumulative);
  }

  /** Several such series, named T0, T1 and so on. */
  public static List<Series> panel(int size, int years, double rho, long seed) {
    Random seeds = new Random(seed);
    return IntStream.range(0, size)
        .mapToObj(i -> wright("T" + i, years, rho, seeds.nextLong()))
        .toList();
  }

  /** A series' costs with its cumulative column as experience. */
  public static History history(Series series) {
    return YearlyValues.history(series, series.cumulative()).orElseThrow();
  }

  private static @Nullable Double cell(double[] values, int index) {
    return index >= values.length || Double.isNaN(values[index]) ? null : values[index];
  }

  @Override
  public String name() {
    return "made-up";
  }

  @Override
  public Dataset load(DataRequest request) {
    return dataset;
  }

  @Override
  public List<Deployment> scenarios(DataRequest request) {
    return deployments;
  }
}
