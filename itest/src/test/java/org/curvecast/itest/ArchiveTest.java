package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The release archives, as a stranger would install them. */
class ArchiveTest {
  private static final String VERSION = System.getProperty("curvecast.version");
  private static final String NAME = "curvecast-" + VERSION;
  private static final Path BUILD = Curvecast.ROOT.resolve("launcher/target");

  @TempDir static Path folder;
  private static Path home;
  private static Curvecast installed;

  @BeforeAll
  static void unpackReadOnlyAndLink() throws IOException {
    Path place = Files.createDirectory(folder.resolve("My Programs 100%20 + more"));
    tool("tar", "xzf", BUILD.resolve(NAME + ".tar.gz").toString(), "-C", place.toString());
    home = place.resolve(NAME);
    tool("chmod", "-R", "a-w", home.toString());
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("first"), bin.relativize(home.resolve("bin/curvecast")));
    Path link = Files.createSymbolicLink(folder.resolve("second"), bin.resolve("first"));
    installed =
        Curvecast.in(folder).through(link).with("XDG_CACHE_HOME", folder.resolve("a cache"));
  }

  private static void tool(String name, String... arguments) {
    Curvecast.in(folder).through(Path.of(name)).run(arguments).succeeded();
  }

  /** This JDK, and those installed beside it. */
  static Stream<Path> javas() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> neighbours = Files.list(own.getParent())) {
      List<Path> others =
          neighbours.filter(jdk -> !Files.isSymbolicLink(jdk) && isRecentJdk(jdk)).toList();
      return Stream.concat(Stream.of(own), others.stream()).distinct();
    }
  }

  private static boolean isRecentJdk(Path jdk) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(jdk.resolve("release")));
      return Files.exists(jdk.resolve("bin/javac"))
          && version.find()
          && Integer.parseInt(version.group(1)) >= 17;
    } catch (IOException e) {
      return false;
    }
  }

  @ParameterizedTest
  @MethodSource("javas")
  void runsWithoutWarningsAndWritesNothingIntoTheInstallation(Path java) throws IOException {
    List<String> before = files(home);
    Curvecast curvecast = installed.with("JAVA_HOME", java);
    assertThat(curvecast.run("--version")).isEqualTo(new Run(0, "curvecast " + VERSION + "\n", ""));
    Run forecast = curvecast.run("forecast", "Photovoltaics").succeeded();
    assertThat(forecast.out()).contains("Photovoltaics");
    assertThat(forecast.err()).doesNotContainIgnoringCase("warning");
    Run shell = curvecast.feed("probe a --format csv\n", "--with", Probe.source().toString());
    assertThat(shell).isEqualTo(new Run(0, "word\na\n", ""));
    assertThat(files(home)).isEqualTo(before);
  }

  @Test
  void pluginsBelongToTheUserByDefault() {
    installed.run("new-plugin", "model", "mine").succeeded();
    assertThat(folder.resolve(".home/.local/share/curvecast/plugins")).isNotEmptyDirectory();
    assertThat(installed.run("plugins").succeeded().out()).contains("mine");
  }

  @Test
  void runsWithNoCacheToWriteTo() throws IOException {
    Path file = Files.createFile(folder.resolve("not a folder"));
    Run run = installed.with("XDG_CACHE_HOME", file).run("help").succeeded();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void saysSoWhenJavaIsMissing() {
    assertThat(installed.with("JAVA_HOME", folder).run("help").exited(1).err()).contains("Java 17");
  }

  @Test
  void theZipHoldsTheSameFiles() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(BUILD.resolve(NAME + ".zip"))) {
      assertThat(files(zip.getPath(NAME)))
          .isEqualTo(files(home))
          .contains("bin/curvecast", "bin/curvecast.cmd", "THIRD-PARTY.md");
    }
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.map(file -> root.relativize(file).toString()).sorted().toList();
    }
  }
}
