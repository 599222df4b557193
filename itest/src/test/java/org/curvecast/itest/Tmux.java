package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A real terminal with sh in it, on a tmux server of its own. Without tmux, the test is skipped.
 */
final class Tmux implements AutoCloseable {
  private final Curvecast client;

  /** Opens the terminal in the folder, and with the environment, of {@code setting}. */
  Tmux(Curvecast setting) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "tmux"))),
        "tmux is not installed");
    client = setting.through(Path.of("tmux"));
    call("new-session", "-d", "-x", "100", "-y", "60", "sh");
  }

  /** Clears the screen and starts a command, after which the screen shows "status N". */
  void start(String command) {
    type("trap : INT; printf '\\033c'; " + command + "; echo status $?\r");
  }

  /** Presses keys, control characters included. */
  void type(String keys) {
    call("send-keys", "-l", "--", keys);
  }

  /** Waits until the screen matches, and returns it. */
  String await(String regex) throws InterruptedException {
    Pattern pattern = Pattern.compile(regex);
    long deadline = System.nanoTime() + Curvecast.PATIENCE.toNanos();
    String screen = "";
    while (!pattern.matcher(screen).find() && System.nanoTime() < deadline) {
      Thread.sleep(50);
      screen = call("capture-pane", "-p");
    }
    assertThat(screen).containsPattern(pattern);
    return screen;
  }

  @Override
  public void close() {
    call("kill-server");
  }

  private String call(String... command) {
    Stream<String> ownServer = Stream.of("-u", "-f", "/dev/null", "-S", "tmux.socket");
    String[] arguments = Stream.concat(ownServer, Stream.of(command)).toArray(String[]::new);
    return client.run(arguments).succeeded().out();
  }
}
