package org.curvecast.itest;

import java.nio.file.Path;

/** A plug-in procedure, {@code probe}, that shows what reaches it and misbehaves on request. */
final class Probe {
  private static final Path FOLDER = Curvecast.ROOT.resolve("itest/src/test/resources/probes");

  private Probe() {}

  /** Runs the product with the probe installed. */
  static Curvecast in(Path folder) {
    return Curvecast.in(folder).with("CURVECAST_PLUGINS", FOLDER);
  }

  static Path source() {
    return FOLDER.resolve("Probe.java");
  }
}
