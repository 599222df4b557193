package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.itest.SampleModel.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code new-plugin} writes works as it is, in the shell that wrote it. */
class GeneratedPluginTest {
  @TempDir static Path folder;
  @AutoClose private static RunningShell shell;

  @BeforeAll
  static void openShell() {
    shell = Curvecast.in(folder).shell("--plugins", "plugins");
  }

  private static Run csv(String call) {
    return shell.run(call + " --format csv").succeeded();
  }

  private static double number(String call, String header) {
    return Double.parseDouble(column(csv(call), header).get(0));
  }

  @Test
  void aModelWorksInEveryCommandAndTakesItsOption() {
    shell.run("new-plugin model mine").succeeded();

    assertThat(number("fit DRAM --model mine", "drift")).isNegative();
    assertThat(column(csv("hindcast DRAM --model wright,moore,mine"), "model")).contains("mine");
    assertThat(column(csv("surrogate DRAM --model mine --replicates 50"), "horizon")).hasSize(20);
    assertThat(column(csv("paths DRAM --model mine --samples 100"), "model")).containsOnly("mine");
    assertThat(csv("export DRAM --model mine --layout iamc --year 2020").out())
        .contains("mine", "2040");
    assertThat(number("forecast DRAM --model mine --cost 8", "median")).isLessThan(8);
    assertThat(number("forecast DRAM --model mine --cost 8 --persistence 0", "median"))
        .isCloseTo(8, within(1e-12));
    assertThat(shell.run("hindcast --help").succeeded().out()).contains("--persistence");
  }

  @Test
  void theModelWithFullPersistenceIsMooresLawWithoutAutocorrelation() {
    shell.run("new-plugin model twin").succeeded();

    List<String> scores =
        column(csv("hindcast DRAM --model moore,twin --theta 0 --persistence 1"), "crps");

    assertThat(Double.parseDouble(scores.get(1)))
        .isCloseTo(Double.parseDouble(scores.get(0)), within(1e-10));
  }

  @Test
  void aSourceAndARuleFeedTheBuiltInCommands() {
    shell.run("new-plugin source lab").succeeded();
    shell.run("new-plugin experience ahead").succeeded();

    assertThat(column(csv("data list --data lab --sample-years 12"), "n")).containsExactly("12");
    assertThat(number("data show --data lab --experience ahead --head-start 2", "experience"))
        .isEqualTo(30);
    for (String command :
        List.of("fit", "forecast", "hindcast", "paths", "surrogate --replicates 50")) {
      assertThat(csv(command + " --data lab --experience ahead --head-start 1").out())
          .isNotEqualTo(csv(command + " --data lab").out());
    }
  }

  @Test
  void aProcedureGetsHelpAndEveryFormat() {
    shell.run("new-plugin procedure falls").succeeded();

    assertThat(shell.run("falls --help").succeeded().out())
        .contains("--years", "--data", "how fast");
    assertThat(1 - number("falls Milk --years 2", "fall"))
        .isCloseTo(Math.pow(1 - number("falls Milk --years 1", "fall"), 2), within(1e-12));
    Map.of("text", "Average fall in cost", "json", "\"falls\"", "html", "<table")
        .forEach(
            (format, mark) ->
                assertThat(shell.run("falls Milk --format " + format).succeeded().out())
                    .contains("Milk", mark));
  }

  /** Offline, because the project needs nothing that the build of this checkout did not. */
  @ParameterizedTest
  @ValueSource(strings = {"model", "experience", "source", "procedure"})
  void aMavenProjectBuildsOnItsOwnAndItsJarLoads(String kind) throws IOException {
    String name = "built-" + kind;
    shell.run("new-plugin " + kind + " " + name + " --maven --dir 'my projects'").succeeded();
    Path project = folder.resolve("my projects").resolve(name);
    ProcessBuilder maven =
        new ProcessBuilder(
            System.getProperty("maven.home") + "/bin/mvn",
            "-B",
            "-o",
            "-Dmaven.repo.local=" + System.getProperty("localRepository"),
            "package");
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    try (Child build = Child.start(maven.directory(project.toFile()), folder.resolve("logs"))) {
      assertThat(build.finish().succeeded().out()).contains("Tests run: 1, Failures: 0");
    }

    Files.copy(
        project.resolve("target/" + name + ".jar"),
        Files.createDirectories(folder.resolve("plugins")).resolve(name + ".jar"));

    assertThat(csv("plugins").out()).contains(kind + "," + name + ",");
  }
}
