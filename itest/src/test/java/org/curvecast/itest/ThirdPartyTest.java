package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The list of libraries against what the distribution holds. */
class ThirdPartyTest {
  @Test
  void listsEveryLibraryAndNoOther() throws IOException {
    List<String> listed =
        Pattern.compile("\\| `([\\w.]+)` \\|")
            .matcher(Files.readString(Curvecast.HOME.resolve("THIRD-PARTY.md")))
            .results()
            .map(match -> match.group(1).replace('.', '/') + "/")
            .toList();
    Set<String> shipped = foreignFolders();
    assertThat(shipped)
        .filteredOn(f -> listed.stream().noneMatch(f::startsWith))
        .as("unlisted")
        .isEmpty();
    assertThat(listed)
        .isNotEmpty()
        .filteredOn(prefix -> shipped.stream().noneMatch(folder -> folder.startsWith(prefix)))
        .as("listed, but not shipped")
        .isEmpty();
  }

  /** The folders, in all jars, that hold classes from elsewhere or minified scripts. */
  private static Set<String> foreignFolders() throws IOException {
    Set<String> folders = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Curvecast.HOME.resolve("lib"))) {
      for (Path jar : files.filter(Files::isRegularFile).toList()) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
              .filter(ThirdPartyTest::isForeign)
              .forEach(name -> folders.add(name.substring(0, name.lastIndexOf('/') + 1)));
        }
      }
    }
    return folders;
  }

  private static boolean isForeign(String entry) {
    return entry.endsWith(".min.js")
        || (entry.endsWith(".class") && entry.contains("/") && !entry.startsWith("org/curvecast/"));
  }
}
