package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.itest.SampleModel.forecastCall;
import static org.curvecast.itest.SampleModel.median;
import static org.curvecast.itest.SampleModel.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replacing a bundle neither mixes versions into a result nor keeps the old one in memory. */
class ReplacementTest {
  private static final String SURROGATE =
      "surrogate DRAM --model slow --replicates 40 --threads 2 --format csv";

  /** Holds up the tenth simulation and all later ones, for as long as the file "hold" exists. */
  private static final String PAUSE =
      """
      class Draws { static final java.util.concurrent.atomic.AtomicInteger COUNT = new java.util.concurrent.atomic.AtomicInteger(); }
      while (Files.exists(Path.of("hold")) && Draws.COUNT.incrementAndGet() >= 10) {
        try { Files.writeString(Path.of("held"), ""); Thread.sleep(10); }
        catch (Exception e) { throw new IllegalStateException(e); }
      }
      """;

  /** Reports how many of the class loaders that ever ran this code are still in memory. */
  private static final String CENSUS =
      """
      @SuppressWarnings("unchecked")
      Set<Object> loaders = (Set<Object>) System.getProperties()
          .computeIfAbsent("loaders", key -> Collections.newSetFromMap(new WeakHashMap<>()));
      loaders.add(getClass().getClassLoader());
      if (Files.exists(Path.of("census"))) {
        for (int i = 0; i < 20 && loaders.size() > 1; i++) { System.gc(); Thread.sleep(100); }
        Files.writeString(Path.of("census"), "" + loaders.size());
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"updated, false", "removed, false", "updated, true", "removed, true"})
  void aRunInProgressEndsOnTheOldVersionOrFailsClearly(String event, boolean needsNewClass)
      throws IOException {
    String late = needsNewClass ? "if (Files.exists(Path.of(\"late\"))) new Object() {};" : "";
    SampleModel old = SampleModel.of("slow", 0.5).simulating(PAUSE + late);
    Path file = save(folder.resolve("plugins/slow.jar"), old.jar(folder));
    try (RunningShell shell = Curvecast.in(folder).shell("--plugins", "plugins")) {
      String undisturbed = shell.run(SURROGATE).succeeded().out();
      Path hold = Files.createFile(folder.resolve("hold"));
      shell.send(SURROGATE);
      shell.child().await("the run to be under way", () -> Files.exists(folder.resolve("held")));

      if (event.equals("updated")) {
        save(file, SampleModel.of("slow", 0.1).jar(folder));
      } else {
        Files.delete(file);
      }
      shell.awaitNotice("Plug-in " + event);
      Files.createFile(folder.resolve("late"));
      Files.delete(hold);

      Run disturbed = shell.result();
      if (disturbed.status() == 0) {
        assertThat(disturbed.out()).isEqualTo(undisturbed);
      } else {
        assertThat(disturbed.exited(1).err()).contains("'slow'", "replaced or removed");
        assertThat(disturbed.out()).isEmpty();
      }
      Run next = shell.run(SURROGATE).exited(event.equals("updated") ? 0 : 2);
      assertThat(next.out()).isNotEqualTo(undisturbed);
    }
  }

  @Test
  void afterTwoHundredReplacementsOneClassLoaderIsLeft() throws IOException {
    double[] medians = {0.25, 0.5};
    byte[][] jars = {
      SampleModel.of("swap", medians[0]).activating(CENSUS).jar(folder),
      SampleModel.of("swap", medians[1]).activating(CENSUS).jar(folder)
    };
    Path file = folder.resolve("plugins/swap.jar");
    try (RunningShell shell = Curvecast.in(folder).shell("--plugins", "plugins")) {
      for (int version = 0; version <= 200; version++) {
        save(file, jars[version % 2]);
        assertThat(median(shell.run(forecastCall("swap"))))
            .isCloseTo(medians[version % 2], within(1e-12));
      }
      Path census = Files.createFile(folder.resolve("census"));
      save(file, jars[1]);
      shell.run(forecastCall("swap")).succeeded();

      assertThat(census).hasContent("1");
    }
  }
}
