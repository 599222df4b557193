package org.curvecast.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
  private final AtomicLong millis = new AtomicLong();

  private ProgressBar bar(int width) {
    PrintStream stream = new PrintStream(terminal, true, StandardCharsets.UTF_8);
    return new ProgressBar(stream, width, () -> millis.get() * 1_000_000);
  }

  private String line() {
    String all = terminal.toString(StandardCharsets.UTF_8);
    return all.substring(all.lastIndexOf("\033[K") + 3);
  }

  @Test
  void extrapolatesTheTimeLeftAndErasesItselfAtTheEnd() {
    ProgressBar bar = bar(80);
    bar.update("Simulating", 0, 100);
    millis.set(30_000);
    bar.update("Simulating", 25, 100);
    assertThat(line()).startsWith("Simulating ██████░").endsWith("25%, 1 min 30 s left");
    bar.update("Simulating", 100, 100);
    assertThat(line()).isEmpty();
  }

  @Test
  void aQuickTaskNeverShows() {
    ProgressBar bar = bar(80);
    for (int done = 0; done <= 100; done++) {
      millis.set(done);
      bar.update("Fitting", done, 100);
    }
    assertThat(terminal.size()).isZero();
  }

  @Test
  void neverWrapsAndStaysAwayOnceClosed() {
    ProgressBar bar = bar(20);
    bar.update("Simulating", 0, 4);
    millis.set(1000);
    bar.update("Simulating", 1, 4);
    assertThat(line()).hasSize(19).endsWith("3 s left");
    bar.close();
    for (int done = 2; done < 4; done++) {
      millis.addAndGet(1000);
      bar.update("Simulating", done, 4);
    }
    assertThat(line()).isEmpty();
  }
}
