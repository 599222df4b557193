package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.itest.SampleModel.IMPORTS;
import static org.curvecast.itest.SampleModel.forecastCall;
import static org.curvecast.itest.SampleModel.median;
import static org.curvecast.itest.SampleModel.save;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bad file gets one message, and one shell and another plug-in outlive them all. */
class BadPluginTest {
  private static final SampleModel MODEL = SampleModel.of("victim", 0.5);
  private static final SampleModel THROWING =
      MODEL.activating("throw new IllegalStateException(\"no licence\");");

  @TempDir static Path folder;
  @AutoClose private static RunningShell shell;

  @BeforeAll
  static void openShell() throws IOException {
    save(folder.resolve("plugins/bystander.jar"), SampleModel.of("bystander", 0.9).jar(folder));
    shell = Curvecast.in(folder).shell("--plugins", "plugins");
    shell.run("plugins").succeeded();
  }

  static Stream<Arguments> badFiles() throws IOException {
    byte[] good = MODEL.jar(folder);
    return Stream.of(
        source(
            SampleModel.of("victim", "oops").source(),
            "line " + SampleModel.FORECAST_LINE + ": cannot find symbol"),
        source("import no.such.Type;\n" + "class A {}", "line 1: package no.such does not exist"),
        source("class NoComponent {}", "holds no component"),
        source("", "holds no component"),
        source(
            THROWING.source(),
            "threw when activated (IllegalStateException: no licence, at bad.java:8)"),
        source(MODEL.source().replace("\"victim\"", "null"), "name() returned null"),
        source(
            MODEL.source().replace("public Sample()", "private Sample()"), "no public constructor"),
        source(
            MODEL.source().replace("public Sample()", "static int n = 1 / 0; public Sample()"),
            "by zero"),
        jar(Arrays.copyOf(good, good.length / 2), "incomplete or damaged jar"),
        jar(Arrays.copyOf(good, good.length - 10), "incomplete or damaged jar"),
        jar(new byte[0], "incomplete or damaged jar"),
        jar(SampleModel.jar(Map.of()), "plain jar, not an OSGi bundle"),
        jar(THROWING.jar(folder), "threw when activated (IllegalStateException: no licence"),
        header("Import-Package", IMPORTS + ",com.absent", "package com.absent, which is missing"),
        header(
            "Import-Package",
            "org.curvecast.api.model;version=\"[2.0,3)\"",
            "version 2.0.0 of the Curvecast API (org.curvecast.api.model), which is incompatible"),
        header("Import-Package", "org.curvecast.api", "org.curvecast.api.model"),
        header(
            "Require-Capability",
            "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"",
            "needs Java 99"),
        jar(withOwnApi(good), "its own copy of the Curvecast API"),
        header("Bundle-Version", "one", "not a valid bundle"),
        header("Bundle-SymbolicName", "sample.bystander", "same name and version"),
        header("Service-Component", "absent.xml", "component descriptions are missing"));
  }

  /** The bundle as a build that shades its dependencies would leave it. */
  private static byte[] withOwnApi(byte[] bundle) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    entries.put(
        "api.jar", Files.readAllBytes(Curvecast.HOME.resolve("lib/org.curvecast.model.api.jar")));
    try (JarInputStream jar = new JarInputStream(new ByteArrayInputStream(bundle))) {
      for (JarEntry entry = jar.getNextJarEntry(); entry != null; entry = jar.getNextJarEntry()) {
        entries.put(entry.getName(), jar.readAllBytes());
      }
    }
    return SampleModel.jar(
        entries,
        "Bundle-SymbolicName",
        "shaded",
        "Bundle-ClassPath",
        ".,api.jar",
        "Service-Component",
        "sample.xml");
  }

  private static Arguments source(String text, String cause) {
    return Arguments.of("bad.java", cause, text.getBytes(StandardCharsets.UTF_8));
  }

  private static Arguments jar(byte[] content, String cause) {
    return Arguments.of("bad.jar", cause, content);
  }

  private static Arguments header(String name, String value, String cause) throws IOException {
    return jar(MODEL.jar(folder, name, value), cause);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("badFiles")
  void isExplainedOnceAndCostsNothingThatWorked(String name, String cause, byte[] content)
      throws IOException {
    Path file = folder.resolve("plugins").resolve(name);
    try {
      save(file, content);
      assertThat(complaint()).contains(name, cause).doesNotContain("last good");
      shell.run(forecastCall("victim")).exited(2);

      save(
          file,
          name.endsWith(".jar")
              ? MODEL.jar(folder)
              : MODEL.source().getBytes(StandardCharsets.UTF_8));
      shell.run(forecastCall("victim")).succeeded();

      save(file, content);
      assertThat(complaint()).contains(name, cause).endsWith("The last good version stays in use.");
      assertThat(median(shell.run(forecastCall("victim")))).isCloseTo(0.5, within(1e-12));
    } finally {
      Files.delete(file);
      shell.run("plugins").succeeded();
    }
  }

  /** The one line of standard error over two commands, which the other plug-in has to survive. */
  private static String complaint() {
    Run first = shell.run("plugins").succeeded();
    Run second = shell.run("plugins").succeeded();
    assertThat(second.out()).contains("bystander");
    assertThat((first.err() + second.err()).lines()).hasSize(1);
    return first.err().strip();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.se,jdk.unsupported",
        "java.xml,java.logging,java.desktop,java.sql,jdk.unsupported"
      })
  void withoutACompilerASourceIsExplainedAndAJarStillLoads(String modules, @TempDir Path own)
      throws IOException {
    save(own.resolve("plugins/Idea.java"), SampleModel.of("idea", 0.5).source());
    save(own.resolve("plugins/victim.jar"), MODEL.jar(own));

    Run run =
        Curvecast.in(own)
            .with("JAVA_OPTS", "--limit-modules " + modules)
            .run(("--plugins plugins " + forecastCall("victim")).split(" "));

    assertThat(median(run)).isCloseTo(0.5, within(1e-12));
    assertThat(run.err()).containsOnlyOnce("Idea.java").contains("has no compiler");
  }
}
