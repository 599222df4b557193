package org.curvecast.itest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A running process, whose output so far can be read at any time. */
record Child(Process process, Path outFile, Path errFile) implements AutoCloseable {
  static Child start(ProcessBuilder builder, Path scratch) {
    try {
      Path out = Files.createTempFile(Files.createDirectories(scratch), "out", ".txt");
      Path err = Files.createTempFile(scratch, "err", ".txt");
      builder.redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Child(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String out() {
    return read(outFile);
  }

  String err() {
    return read(errFile);
  }

  /** Writes to its standard input. */
  void write(String text) {
    try {
      process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new AssertionError("The process reads no more. It said: " + err(), e);
    }
  }

  /** Waits for something that the process is to bring about, and fails if it ends without. */
  void await(String what, BooleanSupplier done) {
    long deadline = System.nanoTime() + Curvecast.PATIENCE.toNanos();
    for (boolean alive = true; !done.getAsBoolean(); alive = isAliveAfterPause()) {
      if (!alive || System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain for " + what + ":\n" + out() + err());
      }
    }
  }

  /** Closes its standard input, and waits for its end. */
  Run finish() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    await("the end", () -> !process.isAlive());
    return new Run(process.exitValue(), out(), err());
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join().destroyForcibly();
    outFile.toFile().delete();
    errFile.toFile().delete();
  }

  private boolean isAliveAfterPause() {
    try {
      return !process.waitFor(10, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
