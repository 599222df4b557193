package org.curvecast.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvecast.api.data.Deployment;
import org.curvecast.api.data.Series;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.result.Result;
import org.curvecast.testkit.MadeUp;
import org.curvecast.testkit.Rows;
import org.curvecast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathsTest {
  private static final Series WIDGET = MadeUp.wright("Widget", 11, 0.2, 5);
  private static final String PATHS = "paths --data made-up --horizon 6 ";

  private final Workbench bench =
      Benches.with(
          MadeUp.of(WIDGET).with(plan("a", 3), plan("b", 3), plan("fast", 9)),
          Benches.model(future -> Predictive.student(-future.growth(), 0.1 * future.horizon(), 3)));

  private static Deployment plan(String name, double factor) {
    return new Deployment(name, "", true, "", new TreeMap<>(Map.of(2010, 1.0, 2016, factor)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wright",
        "moore",
        "pooled",
        "levels",
        "naive",
        "mine",
        "wright --variance simple",
        "moore --distribution normal"
      })
  void quantilesOfPathsMatchTheForecastInEveryYear(String model) {
    Rows forecast =
        Rows.of(bench.run("forecast --data made-up --horizon 6 --model " + model), "forecast");
    Rows samples = Rows.of(bench.run(PATHS + "--model " + model), "samples");
    for (Rows year : forecast.each()) {
      double[] costs = samples.where("year", year.text("year")).numbers("cost");
      Map.of("lo95", 0.025, "lo68", 0.16, "median", 0.5, "hi95", 0.975)
          .forEach(
              (column, p) -> {
                double bound = year.number(column);
                assertThat(Arrays.stream(costs).filter(cost -> cost <= bound).count() / 1e4)
                    .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / 1e4)));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wright", "pooled", "levels", "mine"})
  void identicalScenariosDifferByExactlyZeroAndFasterOnesAreCheaper(String model) {
    Rows summary =
        Rows.of(bench.run(PATHS + "--scenarios made-up --samples 500 --model " + model), "summary");
    for (String quantity : List.of("cost_difference", "spending_difference")) {
      Rows same = summary.where("scenario", "b").where("quantity", quantity);
      assertThat(Stream.of("lo95", "median", "hi95", "p_lower").map(same::number))
          .containsOnly(0.0);
    }
    assertThat(
            summary
                .where("scenario", "fast")
                .where("quantity", "cost_difference")
                .number("p_lower"))
        .isGreaterThan(0.9);
  }

  @Test
  void aSeedFixesTheOutput() {
    Function<String, Rows> seeded =
        seed -> Rows.of(bench.run(PATHS + "--samples 20 --seed " + seed), "samples");
    assertThat(seeded.apply("4")).isEqualTo(seeded.apply("4")).isNotEqualTo(seeded.apply("5"));
  }

  @Test
  void theSummaryIsWhatThePathsAddUpTo() {
    Result result =
        bench.run(
            PATHS
                + "--model wright --growth 0.2 --cost 100 --target 75 --discount 0.05 --samples 201");
    Rows samples = Rows.of(result, "samples");
    double[] spending = new double[201];
    double[] investment = new double[201];
    double[] arrival = new double[201];
    for (int sample = 0; sample < 201; sample++) {
      double[] costs = samples.where("sample", sample + 1).numbers("cost");
      arrival[sample] =
          2011 + IntStream.range(0, 6).filter(t -> costs[t] <= 75).findFirst().orElse(999);
      for (int t = 1; t <= 6; t++) {
        double discounted =
            WIDGET.cumulative().get(2010)
                * (Math.exp(0.2 * t) - Math.exp(0.2 * (t - 1)))
                / Math.pow(1.05, t);
        spending[sample] += discounted * costs[t - 1];
        investment[sample] += 2010 + t < arrival[sample] ? discounted * (costs[t - 1] - 75) : 0;
      }
    }
    Rows summary = Rows.of(result, "summary");
    assertThat(summary.where("quantity", "spending").number("median"))
        .isCloseTo(StatUtils.percentile(spending, 50), withinPercentage(1e-8));
    assertThat(summary.where("quantity", "learning_investment").number("median"))
        .isCloseTo(StatUtils.percentile(investment, 50), withinPercentage(1e-8));
    Rows year = summary.where("quantity", "target_year");
    assertThat(year.number("median")).isEqualTo(StatUtils.percentile(arrival, 50));
    assertThat(year.number("p_not_reached"))
        .isCloseTo(Arrays.stream(arrival).filter(y -> y > 2016).count() / 201.0, within(1e-12))
        .isGreaterThan(0.025);
    assertThat(year.text("hi95")).isEmpty();
  }
}
