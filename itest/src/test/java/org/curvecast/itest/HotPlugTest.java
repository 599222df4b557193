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
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins come, change and go. */
class HotPlugTest {
  private static final String COMPILER = "com.sun.tools.javac.main.JavaCompiler ";
  private static final String BND = "aQute.bnd.osgi.Builder ";

  @TempDir Path folder;

  private Run forecast(Curvecast curvecast, String model) {
    return curvecast.run(("--plugins plugins " + forecastCall(model)).split(" "));
  }

  @Test
  void aModelIsDroppedEditedAndDeletedInOneShell() throws IOException {
    Path file = folder.resolve("plugins/Idea.java");
    String hindcast = "hindcast DRAM --model wright,moore,idea --format csv";
    try (RunningShell shell = Curvecast.in(folder).shell("--plugins", "plugins")) {
      shell.run(hindcast).exited(2);

      save(file, SampleModel.of("idea", 0.5).source());
      shell.awaitNotice("Plug-in added: Idea.java (model idea)");
      Run first = shell.run(hindcast);
      assertThat(column(first, "model")).containsExactly("wright", "moore", "idea");

      save(file, SampleModel.of("idea", 0.1).source());
      shell.awaitNotice("Plug-in updated: Idea.java (model idea)");
      List<String> scores = column(shell.run(hindcast), "crps");
      assertThat(scores.subList(0, 2)).isEqualTo(column(first, "crps").subList(0, 2));
      assertThat(scores.get(2)).isNotEqualTo(column(first, "crps").get(2));

      Files.delete(file);
      shell.awaitNotice("Plug-in removed: Idea.java (model idea)");
      assertThat(shell.run(hindcast).exited(2).err()).contains("Unknown model 'idea'");
    }
  }

  @Test
  void aJarFollowsItsLibraryAndTheNextCommandSeesEachChange() throws IOException {
    Path library = folder.resolve("plugins/z-library.jar");
    byte[] exporter =
        SampleModel.jar(Map.of(), "Bundle-SymbolicName", "library", "Export-Package", "library");
    String[] imports = {"Import-Package", SampleModel.IMPORTS + ",library"};
    save(library, exporter);
    Path file =
        save(folder.resolve("plugins/a.jar"), SampleModel.of("a", 0.5).jar(folder, imports));
    try (RunningShell shell = Curvecast.in(folder).shell("--plugins", "plugins")) {
      assertThat(shell.run(forecastCall("a")).succeeded().err()).doesNotContain("not loaded");

      save(file, SampleModel.of("a", 0.25).jar(folder, imports));
      assertThat(median(shell.run(forecastCall("a")))).isCloseTo(0.25, within(1e-12));

      Files.delete(library);
      assertThat(shell.run(forecastCall("a")).exited(2).err()).contains("a.jar", "package library");

      save(library, exporter);
      assertThat(median(shell.run(forecastCall("a")))).isCloseTo(0.25, within(1e-12));
    }
  }

  @Test
  void aLaterProcessUsesTheCacheUntilTheFileChanges() throws IOException {
    Path log = folder.resolve("classes.log");
    Curvecast curvecast = Curvecast.in(folder).with("JAVA_OPTS", "-Xlog:class+load:classes.log");
    Path file = save(folder.resolve("plugins/Idea.java"), SampleModel.of("idea", 0.5).source());
    assertThat(median(forecast(curvecast, "idea"))).isCloseTo(0.5, within(1e-12));
    assertThat(log).content().contains(COMPILER, BND);

    assertThat(median(forecast(curvecast, "idea"))).isCloseTo(0.5, within(1e-12));
    assertThat(log).content().doesNotContain(COMPILER, "aQute");

    save(file, SampleModel.of("idea", 0.7).source());
    assertThat(median(forecast(curvecast, "idea"))).isCloseTo(0.7, within(1e-12));

    save(file, SampleModel.of("idea", "oops").source());
    Run broken = forecast(curvecast, "idea");
    assertThat(median(broken)).isCloseTo(0.7, within(1e-12));
    assertThat(broken.err()).containsOnlyOnce("The last good version stays in use.");
  }

  @Test
  void aWindowsFileWithAnyNameAndNoPackageLoadsWithoutACache() throws IOException {
    String source = SampleModel.of("idea", 0.5).source().replace("package sample;", "\uFEFF");
    save(folder.resolve("plugins/my idea (2).java"), source.replace("\n", "\r\n"));
    Path notAFolder = Files.createFile(folder.resolve("cache"));

    Run run = forecast(Curvecast.in(folder).with("XDG_CACHE_HOME", notAFolder), "idea");

    assertThat(median(run)).isCloseTo(0.5, within(1e-12));
  }
}
