package org.curvecast.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Outside data in {@code ../shared}, which tests read in place and which may be absent. */
public final class SharedData {
  private SharedData() {}

  /** The root of this checkout. */
  public static Path root() {
    return Path.of(System.getProperty("curvecast.root", "..")).toAbsolutePath().normalize();
  }

  /** A path under {@code ../shared}; skips the calling test if it is not there. */
  public static Path path(String relative) {
    Path path = root().resolveSibling("shared").resolve(relative);
    assumeTrue(Files.exists(path), () -> "needs ../shared/" + relative);
    return path;
  }
}
