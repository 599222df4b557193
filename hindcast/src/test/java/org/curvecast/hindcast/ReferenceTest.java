package org.curvecast.hindcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.curvecast.api.result.Result;
import org.curvecast.datasource.pcdb.Lafond2018Source;
import org.curvecast.testkit.Rows;
import org.curvecast.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Against independent NumPy and SciPy computations on the paper's selection. */
class ReferenceTest {
  private static Result run(String command) {
    return Benches.with(new Lafond2018Source(SharedData.path("pcdb")))
        .run(command + " --data lafond2018");
  }

  @Test
  void scoresAndErrorGrowthMatch() {
    Result result = run("hindcast");
    Rows scores = Rows.of(SharedData.path("expected/hindcast-scores.csv"));
    for (String column :
        List.of("n", "crps", "log_score", "coverage50", "coverage80", "coverage95")) {
      assertThat(Rows.of(result, "scores").numbers(column))
          .containsExactly(scores.numbers(column), within(1e-8));
    }
    for (Rows row : Rows.of(SharedData.path("expected/hindcast-horizons.csv")).each()) {
      Rows own =
          Rows.of(result, "horizons")
              .where("model", row.text("model"))
              .where("horizon", row.text("horizon"));
      assertThat(own.number("n")).isEqualTo(row.number("n"));
      assertThat(own.number("mse")).isCloseTo(row.number("mse"), withinPercentage(1e-6));
    }
    assertThat(result.table("errors").rows()).hasSize(2 * 5720);
    assertThat(Rows.of(result, "correlation").number("correlation")).isCloseTo(0.88, within(0.005));
  }

  /** The figures of pooled are those of bench/research/pooled_selection.py. */
  @Test
  void pooledBeatsWrightAndLevelsIsOverconfident() {
    Result result = run("compare");
    Rows pooled = Rows.of(result, "ranking").where("model", "pooled");
    Rows levels = Rows.of(result, "ranking").where("model", "levels");
    assertThat(pooled.number("crps")).isCloseTo(0.19139, within(1e-5));
    assertThat(pooled.number("log_score")).isCloseTo(-0.088, within(5e-4));
    assertThat(pooled.number("skill"))
        .isGreaterThan(0.15)
        .isBetween(pooled.number("skill_lo"), pooled.number("skill_hi"));
    assertThat(pooled.number("coverage95")).isBetween(0.93, 0.975);
    assertThat(levels.number("crps")).isCloseTo(0.259, within(5e-4));
    assertThat(levels.number("coverage95")).isCloseTo(0.685, within(5e-4));
    assertThat(result.findings())
        .singleElement()
        .asString()
        .startsWith("Verdict: pooled scores best");
  }
}
