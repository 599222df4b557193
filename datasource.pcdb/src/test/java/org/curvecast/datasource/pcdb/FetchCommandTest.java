package org.curvecast.datasource.pcdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.curvecast.api.result.Result;
import org.curvecast.testkit.Rows;
import org.curvecast.testkit.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fetches made-up files from a server on loopback. */
class FetchCommandTest {
  private final Map<String, String> served =
      new ConcurrentHashMap<>(Map.of("A.csv", "first", "B_(US).csv", "second"));
  private final AtomicInteger requests = new AtomicInteger();
  @TempDir Path home;
  private HttpServer server;
  private Workbench bench;

  @BeforeEach
  void serve() throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    served.forEach(
        (file, text) ->
            checksums.put(file, Manifest.checksum(text.getBytes(StandardCharsets.UTF_8))));
    bench =
        new Workbench(
            new FetchCommand(new PcdbFolder(home.resolve("pcdb")), () -> new Manifest(checksums)));
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          String text = served.get(exchange.getRequestURI().getPath().substring(1));
          exchange.sendResponseHeaders(text == null ? 404 : 200, 0);
          try (OutputStream body = exchange.getResponseBody()) {
            body.write(String.valueOf(text).getBytes(StandardCharsets.UTF_8));
          }
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Result fetch() {
    return bench.run("data fetch --url http://127.0.0.1:" + server.getAddress().getPort());
  }

  @Test
  void downloadsOnlyWhatIsMissingOrDamaged() throws IOException {
    assertThat(Rows.of(fetch(), "fetch").number("downloaded")).isEqualTo(2);
    Files.writeString(home.resolve("pcdb/A.csv"), "damaged");
    fetch();
    assertThat(requests).hasValue(3);
    assertThat(home.resolve("pcdb/A.csv")).hasContent("first");
    assertThat(home.resolve("pcdb").toFile().list())
        .containsExactlyInAnyOrder("A.csv", "B_(US).csv");
  }

  @Test
  void aWrongChecksumStoresNothing() {
    served.put("B_(US).csv", "tampered");
    assertThatThrownBy(this::fetch)
        .hasMessageContainingAll("B_(US).csv", "checksum", "Nothing was stored");
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void aMissingFileStoresNothing() {
    served.remove("B_(US).csv");
    assertThatThrownBy(this::fetch).hasMessageContainingAll("404", "--url");
    assertThat(home).isEmptyDirectory();
  }
}
