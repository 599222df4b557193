package org.curvecast.hindcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.data.Observation;
import org.curvecast.api.data.Series;
import org.curvecast.testkit.MadeUp;
import org.curvecast.testkit.Rows;

class HindcastPropertiesTest {
  private static final String EVERY_MODEL = " --model wright,moore,pooled,levels,naive";

  private static Rows rows(String table, String options, List<Series> panel) {
    return Rows.of(Benches.with(MadeUp.of(panel)).run("hindcast --data made-up" + options), table);
  }

  private static Series changed(Series series, UnaryOperator<Observation> change) {
    return new Series(
        series.technology(),
        "",
        series.units(),
        series.observations().stream().map(change).toList(),
        List.of());
  }

  @Property(seed = "1", tries = 20)
  void unitsChangeNoExponentOrScore(
      @ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int power, @ForAll boolean inferred) {
    Series series = MadeUp.wright("Widget", 14, 0.2, seed);
    double unit = 3 * Math.pow(10, power);
    Series other =
        changed(
            series,
            row ->
                new Observation(
                    row.year(),
                    row.cost() * unit,
                    row.production() / unit,
                    row.cumulative() / unit));
    String options = EVERY_MODEL + " --experience " + (inferred ? "inferred" : "reported");
    Map.of("crps", "scores", "log_score", "scores", "mse", "horizons", "omega", "rolling")
        .forEach(
            (column, table) ->
                assertThat(rows(table, options, List.of(other)).numbers(column))
                    .containsExactly(
                        rows(table, options, List.of(series)).numbers(column), within(1e-6)));
  }

  @Property(seed = "2", tries = 20)
  void wrightEqualsMooreWhenExperienceGrowsAtAConstantRate(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 1) double rate) {
    Series steady =
        changed(
            MadeUp.wright("Widget", 14, 0.2, seed),
            row ->
                new Observation(
                    row.year(), row.cost(), null, Math.exp(rate * (row.year() - 2000))));
    Rows errors = rows("errors", " --rho 0.3 --theta 0.3", List.of(steady));
    for (String column : List.of("forecast", "log_scale", "pit")) {
      assertThat(errors.where("model", "wright").numbers(column))
          .isNotEmpty()
          .containsExactly(errors.where("model", "moore").numbers(column), within(1e-9));
    }
  }

  /** With its own panel as the prior, a leak into pooled's prior would show too. */
  @Property(seed = "3", tries = 20)
  void laterCostsNeverChangeAForecast(
      @ForAll long seed,
      @ForAll @IntRange(min = 2005, max = 2011) int origin,
      @ForAll boolean growing) {
    List<Series> panel = MadeUp.panel(7, 14, 0.2, seed);
    List<Series> altered = new ArrayList<>(panel);
    altered.set(
        0,
        changed(
            panel.get(0),
            row ->
                new Observation(
                    row.year(),
                    row.cost() * (row.year() > origin ? row.year() - 1990 : 1),
                    row.production(),
                    row.cumulative())));
    String options = " T0 --prior made-up --window " + (growing ? "all" : "5") + EVERY_MODEL;
    Rows before = rows("errors", options, panel).where("origin", origin);
    Rows after = rows("errors", options, altered).where("origin", origin);
    assertThat(after.numbers("forecast")).isEqualTo(before.numbers("forecast"));
    assertThat(after.numbers("log_scale")).isEqualTo(before.numbers("log_scale"));
    assertThat(after.numbers("actual")).isNotEqualTo(before.numbers("actual"));
  }
}
