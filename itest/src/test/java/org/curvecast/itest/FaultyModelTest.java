package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.itest.SampleModel.column;
import static org.curvecast.itest.SampleModel.forecastCall;
import static org.curvecast.itest.SampleModel.median;
import static org.curvecast.itest.SampleModel.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plug-ins that load well, and then compete for a name or give invalid forecasts. */
class FaultyModelTest {
  @TempDir static Path folder;
  @AutoClose private static RunningShell shell;

  @BeforeAll
  static void openShell() {
    shell = Curvecast.in(folder).shell("--plugins", "plugins");
  }

  @Test
  void theHigherRankedOfTwoServicesWinsWithANote() throws IOException {
    double builtIn = median(shell.run(forecastCall("moore")));
    String rival = SampleModel.of("moore", 0.125).source();
    Path file = save(folder.resolve("plugins/Rival.java"), rival);
    Run tie = shell.run(forecastCall("moore"));
    assertThat(median(tie)).isEqualTo(builtIn);
    assertThat(tie.err()).contains("ranking that of model.moore is used", "plugin.Rival");

    save(file, rival.replace("Component", "Component(property = \"service.ranking:Integer=1\")"));
    Run outranked = shell.run(forecastCall("moore"));
    assertThat(median(outranked)).isCloseTo(0.125, within(1e-12));
    assertThat(outranked.err()).contains("ranking that of plugin.Rival is used");

    Files.delete(file);
    assertThat(median(shell.run(forecastCall("moore")))).isEqualTo(builtIn);
  }

  /** Each is right at first, so its early forecasts could slip into a score. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Predictive.normal(1 / (3 - future.horizon()), 1) | by zero",
        "Predictive.normal(Math.sqrt(2 - future.horizon()), 1) | median is not a finite number",
        "Predictive.normal(0, 2.5 - future.horizon()) | scale is negative",
        "future.horizon() < 3 ? Predictive.normal(0, 1) : null | null"
      })
  void aModelThatBreaksItsContractIsNamedAndNeverScored(String forecast, String cause)
      throws IOException {
    save(folder.resolve("plugins/Faulty.java"), SampleModel.of("faulty", forecast).source());

    Run beside = shell.run("hindcast DRAM --model wright,faulty --format csv");

    assertThat(beside.err()).contains("'faulty'", cause);
    assertThat(column(beside, "model")).containsExactly("wright");
    assertThat(beside.out())
        .isEqualTo(shell.run("hindcast DRAM --model wright --format csv").out());
    for (String command : List.of("hindcast", "forecast", "surrogate --replicates 20")) {
      Run alone = shell.run(command + " DRAM --model faulty").exited(1);
      assertThat(alone.err()).contains("'faulty'", cause);
      assertThat(alone.out()).isEmpty();
    }
  }
}
