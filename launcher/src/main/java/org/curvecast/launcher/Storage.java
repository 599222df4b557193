package org.curvecast.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Random;
import org.curvecast.api.CurvecastException;

/** The bundle cache of one process. Felix cannot share one between processes. */
record Storage(Path folder) {

  /** Makes a new folder that only this user can enter, among the temporary files if possible. */
  static Storage create(Path fallback) {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      return createIn(temporary);
    } catch (IOException first) {
      try {
        return createIn(Files.createDirectories(fallback));
      } catch (IOException second) {
        throw new CurvecastException(
            "Cannot write to %s or %s. Set TMPDIR to a folder that you can write to."
                .formatted(temporary, fallback),
            second);
      }
    }
  }

  /** Not createTempDirectory, whose secure random generator is slow to start. */
  private static Storage createIn(Path parent) throws IOException {
    Path folder = parent.resolve("curvecast-" + Long.toHexString(new Random().nextLong()));
    if (parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      var ownerOnly = PosixFilePermissions.fromString("rwx------");
      return new Storage(
          Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(ownerOnly)));
    }
    return new Storage(Files.createDirectory(folder));
  }

  /** Deletes as much as the system allows. */
  void delete() {
    delete(folder.toFile());
  }

  private static void delete(File file) {
    if (!file.delete()) {
      for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
        delete(child);
      }
      file.delete();
    }
  }
}
