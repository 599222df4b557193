package org.curvecast.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Where a command writes.
 *
 * @param out takes results, in UTF-8
 * @param err takes notes, progress and errors
 */
public record Streams(OutputStream out, PrintStream err, Screen screen) {
  /** This process's own streams, whatever has become of {@code System.out}. */
  public static Streams ofProcess() {
    return new Streams(
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        Screen.ofProcess());
  }

  /** Writes a message to standard error. */
  public void tell(String message) {
    err.println(printable(message));
  }

  /** Keeps text from files and plug-ins from steering the terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (char c : text.replace("\r\n", "\n").toCharArray()) {
      safe.append(Character.isISOControl(c) && c != '\n' && c != '\t' ? '?' : c);
    }
    return safe.toString();
  }
}
