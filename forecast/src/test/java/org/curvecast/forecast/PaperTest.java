package org.curvecast.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.curvecast.api.result.Result;
import org.curvecast.datasource.pcdb.Lafond2018Source;
import org.curvecast.datasource.pcdb.PcdbSource;
import org.curvecast.testkit.Rows;
import org.curvecast.testkit.SharedData;
import org.curvecast.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** Against the paper and an independent NumPy and SciPy computation. */
class PaperTest {
  private static final List<String> ESTIMATES =
      List.of("T", "mu", "K", "g", "sigma_q", "r", "sigma_x", "omega", "sigma_eta");

  private static Workbench pcdb() {
    return Benches.with(
        new Lafond2018Source(SharedData.path("pcdb")), new PcdbSource(SharedData.path("pcdb")));
  }

  @Test
  void photovoltaicsFromPublishedParameters() {
    Rows rows = Rows.of(Benches.with().run("forecast photovoltaics"), "forecast");
    Rows wright = rows.where("model", "wright");
    assertThat(wright.where("horizon", 10).number("median")).isCloseTo(0.2987, within(5e-5));
    assertThat(wright.where("horizon", 10).number("log_scale")).isCloseTo(0.5908, within(5e-5));
    assertThat(wright.where("horizon", 20).number("log_scale")).isCloseTo(0.921, within(5e-4));
    assertThat(rows.where("model", "moore").where("horizon", 10).number("log_scale"))
        .isCloseTo(0.6380, within(5e-5));
    Rows slow =
        Rows.of(
            Benches.with().run("forecast Photovoltaics --growth 0.1 --model wright"), "forecast");
    assertThat(slow.where("horizon", 20).number("log_scale")).isCloseTo(0.771, within(5e-4));
  }

  @Test
  void table1PoolsToThePapersRhoAndIsNotSimulated() {
    Result result = Benches.with().run("fit");
    assertThat(Rows.of(result, "pooled").number("value")).isCloseTo(0.19, within(0.005));
    assertThat(Rows.of(result, "pooled").number("left_out")).isEqualTo(9);
    assertThat(
            Rows.of(result, "parameters")
                .where("technology", "Photovoltaics")
                .number("learning_rate"))
        .isCloseTo(0.23, within(0.005));
    assertThat(result.notes()).isEmpty();
  }

  @Test
  void fiftyRowsOfTable1ToEveryPrintedDigit() {
    Rows ours = Rows.of(pcdb().run("fit --data lafond2018"), "parameters");
    List<Rows> printed =
        Rows.of(SharedData.root().resolve("paper/table1.csv")).each().stream()
            .filter(row -> !row.text("technology").equals("Photovoltaics"))
            .toList();
    assertThat(printed).hasSize(50);
    for (Rows row : printed) {
      Rows own = ours.where("technology", row.text("technology"));
      ESTIMATES.forEach(
          name ->
              assertThat(own.number(name))
                  .as(row.text("technology") + name)
                  .isCloseTo(row.number(name), within(5.0001e-4)));
      assertThat(own.number("rho"))
          .as(row.text("technology"))
          .isCloseTo(row.number("rho"), within(0.002));
    }
  }

  @Test
  void estimatesMatchTheReference() {
    Result result = pcdb().run("fit --data lafond2018");
    Rows ours = Rows.of(result, "parameters");
    Rows expected = Rows.of(SharedData.path("expected/fit.csv"));
    for (String name : ESTIMATES) {
      assertThat(MathArrays.ebeDivide(ours.numbers(name), expected.numbers(name)))
          .as(name)
          .satisfies(
              ratios -> assertThat(Arrays.stream(ratios)).allMatch(r -> Math.abs(r - 1) < 1e-8));
    }
    assertThat(ours.numbers("rho")).containsExactly(expected.numbers("rho"), within(1e-3));
    assertThat(ours.numbers("theta")).containsExactly(expected.numbers("theta"), within(1e-3));
    assertThat(Rows.of(result, "pooled").where("parameter", "rho").number("value"))
        .isCloseTo(0.21, within(0.005));
  }

  @Test
  void dramMatchesTheReference() {
    Rows ours = Rows.of(pcdb().run("forecast DRAM --data lafond2018"), "forecast");
    for (Rows row : Rows.of(SharedData.path("expected/forecast-dram.csv")).each()) {
      Rows own = ours.where("model", row.text("model")).where("year", row.text("year"));
      List.of("log_scale", "lo95", "median", "hi95")
          .forEach(
              name ->
                  assertThat(own.number(name)).isCloseTo(row.number(name), withinPercentage(1e-4)));
    }
  }

  @Test
  void everyFileOfTheDatabaseIsUsedAsFarAsItCanBe() {
    Result result = pcdb().run("fit --data pcdb");
    assertThat(Rows.of(result, "parameters").numbers("mu")).hasSize(87);
    assertThat(result.notes())
        .anyMatch(note -> note.contains("Electric Range (wright): production does not grow"));
    Result milk = pcdb().run("fit milk(us) --data pcdb --experience reported");
    assertThat(Rows.of(milk, "parameters").number("omega")).isCloseTo(-0.02, within(0.005));
    assertThat(milk.notes()).anyMatch(note -> note.contains("only sums") && note.contains("-2.4"));
  }
}
