package org.curvecast.datasource.pcdb;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Monitor;

/** Downloads files into a folder, and stores none until all have arrived and been checked. */
record Download(String baseUrl, Manifest manifest, Path folder) {
  private static final int TIMEOUT_MILLIS = 20_000;
  private static final int MAX_FILE_BYTES = 1 << 20;

  /** Fetches the files that are absent or damaged, and returns their number. */
  int missingFiles(Monitor monitor) {
    List<String> wanted =
        manifest.checksums().keySet().stream().filter(file -> !isIntact(file)).toList();
    Map<String, byte[]> fetched = new LinkedHashMap<>();
    for (String file : wanted) {
      monitor.checkCancelled();
      fetched.put(file, fetch(file));
      monitor.progress("Downloading", fetched.size(), wanted.size());
    }
    fetched.forEach(this::store);
    return fetched.size();
  }

  private boolean isIntact(String file) {
    try {
      return manifest.matches(file, Files.readAllBytes(folder.resolve(file)));
    } catch (IOException absent) {
      return false;
    }
  }

  private byte[] fetch(String file) {
    String url = baseUrl + (baseUrl.endsWith("/") ? "" : "/") + file;
    try {
      HttpURLConnection connection = (HttpURLConnection) new URI(url).toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw failure(url, "the server answered " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        byte[] content = in.readNBytes(MAX_FILE_BYTES);
        if (!manifest.matches(file, content)) {
          throw failure(url, "what arrived has the wrong checksum");
        }
        return content;
      }
    } catch (IOException | URISyntaxException e) {
      throw failure(url, "the connection failed (" + e.getMessage() + ")");
    }
  }

  private static CurvecastException failure(String url, String cause) {
    return new CurvecastException(
        "Cannot download "
            + url
            + ": "
            + cause
            + ". Nothing was stored. Try again, name a mirror with"
            + " --url, or set CURVECAST_PCDB to a folder that holds the files.");
  }

  private void store(String file, byte[] content) {
    Path partial = folder.resolve("." + file + "." + ProcessHandle.current().pid() + ".part");
    try {
      Files.createDirectories(folder);
      try {
        Files.write(partial, content);
        Files.move(partial, folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new CurvecastException(
          "Cannot write "
              + file
              + " in "
              + folder
              + ". Set CURVECAST_PCDB to a folder that you can write to.",
          e);
    }
  }
}
