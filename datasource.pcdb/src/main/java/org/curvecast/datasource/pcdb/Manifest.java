package org.curvecast.datasource.pcdb;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** The database's files, each with its SHA-256 checksum. */
record Manifest(Map<String, String> checksums) {
  private static final Manifest PINNED = read();

  /** The files at the commit that {@code data fetch} downloads. */
  static Manifest pinned() {
    return PINNED;
  }

  private static Manifest read() {
    Map<String, String> checksums = new LinkedHashMap<>();
    Embedded.rows("checksums.csv")
        .forEach(row -> checksums.put(row.getField("file"), row.getField("sha256")));
    return new Manifest(Collections.unmodifiableMap(checksums));
  }

  boolean matches(String file, byte[] content) {
    return checksum(content).equals(checksums.get(file));
  }

  static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
