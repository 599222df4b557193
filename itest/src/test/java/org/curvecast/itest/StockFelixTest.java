package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.felix.main.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The recipe of docs/shell.md: the product's bundles in Apache Felix's own launcher and console.
 */
class StockFelixTest {
  @TempDir Path folder;

  @Test
  void theSameBundlesRunInTheStockLauncher() throws Exception {
    copy(Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI()), ".");
    copy(Probe.source(), "plugins");
    try (Stream<Path> jars = Files.list(Curvecast.HOME.resolve("lib"))) {
      for (Path jar : jars.toList()) {
        copy(jar, "lib");
      }
    }
    Curvecast setting = Curvecast.in(folder).with("JAVA_TOOL_OPTIONS", "-Duser.home=" + folder);
    try (Tmux terminal = new Tmux(setting)) {
      terminal.start("\"$JAVA_HOME\"/bin/" + recipe());
      terminal.await("g! ");
      // The console opens while bundles still start. The plug-in folder's watcher is ready last.
      terminal.type("until { $.context getServiceReference java.lang.Runnable } do { sleep 1 }\r");
      terminal.type("probe 007 --out probe.csv; forecast Photovoltaics --out forecast.csv\r");
      terminal.await("Wrote forecast.csv");
      terminal.type("stop 0\r");
      terminal.await("status \\d");
    }
    assertThat(folder.resolve("probe.csv")).hasContent("word\n007");
    assertThat(Files.readString(folder.resolve("forecast.csv")))
        .isEqualTo(Curvecast.in(folder).run("forecast", "Photovoltaics", "--format=csv").out());
  }

  private void copy(Path file, String subfolder) throws IOException {
    Files.copy(
        file, Files.createDirectories(folder.resolve(subfolder)).resolve(file.getFileName()));
  }

  /** The one java command in the manual. */
  private static String recipe() throws IOException {
    String manual = Files.readString(Curvecast.ROOT.resolve("docs/shell.md")).replace("\\\n", "");
    return manual
        .lines()
        .filter(line -> line.startsWith("$ java "))
        .findFirst()
        .orElseThrow()
        .substring(2);
  }
}
