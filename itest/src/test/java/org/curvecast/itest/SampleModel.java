package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/**
 * A small cost model to drop into the plug-in folder, as a Java file or as a jar.
 *
 * @param name the name of its service
 * @param forecast the expression that its forecast returns, which may use {@code future}
 * @param onActivation the statements of its constructor
 * @param onSimulation the statements that precede each simulation
 */
record SampleModel(String name, String forecast, String onActivation, String onSimulation) {
  private static final String SOURCE =
      """
      package sample;
      import java.nio.file.*;
      import java.util.*;
      import org.curvecast.api.*;
      import org.curvecast.api.model.*;
      @org.osgi.service.component.annotations.Component
      public class Sample implements CostModel {
        public Sample() throws Exception { %3$s }
        public String name() { return "%1$s"; }
        public FittedModel fit(History history, Options options) {
          return new FittedModel() {
            public Predictive forecast(Future future) { return %2$s; }
            public Optional<Simulator> simulator() {
              Simulator noise = Simulator.movingAverage(new double[history.steps()], 0.1, 0);
              return Optional.of(random -> { %4$s return noise.draw(random); });
            }
          };
        }
      }
      """;
  private static final String COMPONENT =
      """
      <component xmlns="http://www.osgi.org/xmlns/scr/v1.3.0" name="sample.Sample">
        <implementation xmlns="" class="sample.Sample"/>
        <service xmlns=""><provide interface="org.curvecast.api.model.CostModel"/></service>
      </component>
      """;

  /** The line of the source that holds the forecast. */
  static final int FORECAST_LINE = 12;

  static final String IMPORTS = "org.curvecast.api,org.curvecast.api.model";

  /** A model whose median cost is this share of the last one, at every horizon. */
  static SampleModel of(String name, double median) {
    return of(name, "Predictive.normal(Math.log(" + median + "), 0.5)");
  }

  static SampleModel of(String name, String forecast) {
    return new SampleModel(name, forecast, "", "");
  }

  SampleModel activating(String statements) {
    return new SampleModel(name, forecast, statements, onSimulation);
  }

  SampleModel simulating(String statements) {
    return new SampleModel(name, forecast, onActivation, statements);
  }

  /** The call that {@link #median} reads. */
  static String forecastCall(String name) {
    return "forecast DRAM --horizon 1 --cost 1 --format csv --model " + name;
  }

  static double median(Run forecast) {
    return Double.parseDouble(column(forecast, "median").get(0));
  }

  /** A column of CSV output whose cells up to there hold no comma. */
  static List<String> column(Run run, String header) {
    List<List<String>> rows =
        run.succeeded().out().lines().map(line -> List.of(line.split(",", -1))).toList();
    int index = rows.get(0).indexOf(header);
    return rows.stream().skip(1).map(row -> row.get(index)).toList();
  }

  /** Saves in one step, so that the watcher cannot see half a file. */
  static Path save(Path file, byte[] content) throws IOException {
    Path draft = Files.createDirectories(file.getParent()).resolve(".draft");
    return Files.move(Files.write(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
  }

  static Path save(Path file, String text) throws IOException {
    return save(file, text.getBytes(StandardCharsets.UTF_8));
  }

  String source() {
    return SOURCE.formatted(name, forecast, onActivation, onSimulation);
  }

  /** A bundle, with some manifest headers (name, value, ...) added or replaced. */
  byte[] jar(Path scratch, String... headers) throws IOException {
    Path work = Files.createTempDirectory(scratch, "jar");
    String source = Files.writeString(work.resolve("Sample.java"), source()).toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
        .isZero();
    Map<String, byte[]> entries = new HashMap<>();
    entries.put("sample.xml", COMPONENT.getBytes(StandardCharsets.UTF_8));
    for (File file : work.toFile().listFiles((folder, entry) -> entry.endsWith(".class"))) {
      entries.put("sample/" + file.getName(), Files.readAllBytes(file.toPath()));
    }
    List<String> all = new ArrayList<>(List.of("Import-Package", IMPORTS));
    all.addAll(List.of("Bundle-ManifestVersion", "2", "Bundle-SymbolicName", "sample." + name));
    all.addAll(List.of("Service-Component", "sample.xml"));
    all.addAll(List.of(headers));
    return jar(entries, all.toArray(String[]::new));
  }

  static byte[] jar(Map<String, byte[]> entries, String... headers) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    for (int i = 0; i < headers.length; i += 2) {
      manifest.getMainAttributes().putValue(headers[i], headers[i + 1]);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
