package org.curvecast.testkit.browser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A session with chromedriver. Tests need a few commands of the WebDriver protocol, which does not
 * justify making every build download Selenium.
 */
final class Driver implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("started successfully on port (\\d+)");
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-dev-shm-usage",
          "--disable-sync");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process process;
  private final String session;

  /** Starts a browser that saves files in a folder; skips the test if there is no browser. */
  Driver(Path downloads) throws IOException {
    Optional<Path> driver = onPath("chromedriver");
    Optional<Path> browser = onPath("chromium", "chromium-browser", "google-chrome");
    assumeTrue(driver.isPresent() && browser.isPresent(), "needs chromium and chromedriver");
    process =
        new ProcessBuilder(driver.orElseThrow().toString(), "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      String sessions = "http://127.0.0.1:" + port() + "/session";
      Object reply = send("POST", sessions, capabilities(browser.orElseThrow(), downloads));
      session = sessions + "/" + ((Map<?, ?>) reply).get("sessionId");
    } catch (IOException e) {
      kill();
      throw e;
    }
  }

  /** Runs a command and gives its value, or an empty string if it has none. */
  Object command(String name, Map<String, ?> arguments) throws IOException {
    return send("POST", session + "/" + name, arguments);
  }

  @Override
  public void close() throws IOException {
    try {
      send("DELETE", session, Map.of());
    } finally {
      kill();
    }
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
  }

  private String port() throws IOException {
    BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher ready = READY.matcher(line);
      if (ready.find()) {
        return ready.group(1);
      }
    }
    throw new IOException("chromedriver ended without opening a port");
  }

  private Object send(String method, String address, Map<String, ?> body) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address))
            .timeout(Duration.ofMinutes(3))
            .method(method, HttpRequest.BodyPublishers.ofString(JSON.std.asString(body)))
            .build();
    try {
      HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("chromedriver answered " + response.body());
      }
      return Objects.requireNonNullElse(JSON.std.mapFrom(response.body()).get("value"), "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for chromedriver");
    }
  }

  private static Map<String, ?> capabilities(Path browser, Path downloads) {
    List<String> flags = new ArrayList<>(FLAGS);
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    Map<String, ?> preferences =
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1);
    Map<String, ?> wanted =
        Map.of(
            "goog:chromeOptions",
            Map.of("binary", browser.toString(), "args", flags, "prefs", preferences),
            "goog:loggingPrefs",
            Map.of("browser", "WARNING", "performance", "ALL"));
    return Map.of("capabilities", Map.of("alwaysMatch", wanted));
  }

  private static Optional<Path> onPath(String... names) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
