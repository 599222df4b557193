package org.curvecast.itest;

import java.util.regex.Pattern;

/**
 * One shell in one framework, which a test feeds with commands.
 *
 * <pre>{@code
 * try (RunningShell shell = Curvecast.in(folder).shell("--plugins", "plugins")) {
 *   shell.run("new-plugin model mine").succeeded();
 *   shell.run("hindcast --model mine").succeeded();
 * }
 * }</pre>
 */
final class RunningShell implements AutoCloseable {
  private static final Pattern END = Pattern.compile("end-of-command (\\d+)\n");

  private final Child child;
  private int outSeen;
  private int errSeen;

  RunningShell(Child child) {
    this.child = child;
  }

  /** Runs a line. The result has all output since the previous line, so also the notices. */
  Run run(String line) {
    send(line);
    return result();
  }

  /** Starts a line, whose {@link #result} can be had later. */
  void send(String line) {
    child.write(line + "\necho end-of-command $status\n");
  }

  /** Waits for the line that was sent. */
  Run result() {
    child.await("the command", () -> END.matcher(child.out()).find(outSeen));
    String out = child.out();
    String err = child.err();
    var end = END.matcher(out).region(outSeen, out.length()).results().findFirst().orElseThrow();
    Run run =
        new Run(
            Integer.parseInt(end.group(1)),
            out.substring(outSeen, end.start()),
            err.substring(errSeen));
    outSeen = end.end();
    errSeen = err.length();
    return run;
  }

  /** Waits until the shell says something on standard error, with no command given. */
  void awaitNotice(String text) {
    child.await("the notice '" + text + "'", () -> child.err().indexOf(text, errSeen) >= 0);
  }

  /** The process, whose id is the JVM's. */
  Child child() {
    return child;
  }

  @Override
  public void close() {
    child.close();
  }
}
