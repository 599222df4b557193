package org.curvecast.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LibraryExampleTest {
  private static final Path ROOT = Path.of(System.getProperty("curvecast.root"));

  /** The expected quantiles come from least squares and Student's t in SciPy. */
  @Test
  void printsTheForecastForTenYearsOn() {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      LibraryExample.main(new String[0]);
    } finally {
      System.setOut(original);
    }

    assertThat(printed.toString(StandardCharsets.UTF_8).lines())
        .containsExactly("21.1", "28.9", "39.5");
  }

  @Test
  void isTheExampleInTheManual() throws IOException {
    String source =
        Files.readString(
            ROOT.resolve("examples/src/test/java/org/curvecast/examples/LibraryExample.java"));
    String body = source.substring(source.indexOf("    int[] years"), source.lastIndexOf("\n  }"));

    assertThat(ROOT.resolve("docs/plugins.md"))
        .content(StandardCharsets.UTF_8)
        .contains(body.stripIndent());
  }
}
