package org.curvecast.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.curvecast.report.Samples.range;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Block;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.curvecast.testkit.browser.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses pages in headless Chromium. */
class PageTest {
  private static final String NASTY = "</script><b>\"&amp;<!--<script>";

  @TempDir static Path folder;
  private static Browser browser;

  /** Started by the first test, so that each is reported as skipped where there is no browser. */
  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser(folder);
    }
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void everyKindOfMarkIsDrawnOnADesktopAndOnAPhone() throws IOException {
    Result.Builder result =
        Samples.result(new Block.Heading("Marks"), Samples.fan("a", "b"), crowd());
    for (Layer.Mark mark : Layer.Mark.values()) {
      for (double[] x : List.of(range(1, 9), range(5, 5))) {
        Layer layer =
            mark == Layer.Mark.BAND
                ? Layer.band("name", "", x, x, Samples.map(x, y -> 2 * y))
                : Layer.of("name", mark, x, x);
        result.add(
            Samples.chart(
                Axis.linear("x"), x.length == 1 ? Axis.log("y") : Axis.whole("y"), layer));
      }
    }
    open(result.add(new Block.Heading("Cloud")).add(cloud(6000)).add(Samples.costs()));
    assertThat(browser.texts(".plot svg")).hasSize(15);
    assertThat(browser.texts("nav a")).containsExactly("Marks", "Cloud");
    assertThat(browser.faults()).isEmpty();
    browser.resize(Browser.PHONE);
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void theCheckForFaultsFindsThem() throws IOException {
    open(Samples.result(Samples.fan("a")));
    browser.run(
        """
        document.querySelector(".plot [fill='#0072b2']").remove();
        const label = document.querySelector(".plot text");
        label.after(label.cloneNode(true));
        document.body.append(Object.assign(new Image(), { src: "missing.png" }));
        """);
    browser.resize(Browser.DESKTOP);
    assertThat(browser.faults())
        .anyMatch(fault -> fault.contains("marks are missing for a"))
        .anyMatch(fault -> fault.contains("overlap"))
        .anyMatch(fault -> fault.contains("Content Security Policy"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOG    | 0.62  | 0.98  | 0.65 0.7 0.75 0.8 0.85 0.9 0.95
          LOG    | 0.1   | 20    | 0.1 0.2 0.5 1 2 5 10 20
          LOG    | 1e-9  | 1e9   | 10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰ 10² 10⁴ 10⁶ 10⁸
          LINEAR | -0.21 | 0.62  | −0.2 −0.1 0 0.1 0.2 0.3 0.4 0.5 0.6
          WHOLE  | 2020  | 2022  | 2020 2021 2022
          """)
  void ticksAreRound(Axis.Scale scale, double low, double high, String expected)
      throws IOException {
    open(Samples.result(Samples.span(scale, low, high)));
    assertThat(String.join(" ", browser.texts(".plot text[text-anchor=end]"))).isEqualTo(expected);
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void extremeRangesAreDrawn() throws IOException {
    open(
        Samples.result(
            Samples.span(Axis.Scale.LOG, 1e-200, 1e200),
            Samples.span(Axis.Scale.LOG, 2e-15, 3e-15),
            Samples.span(Axis.Scale.LOG, 1, 1.00001),
            Samples.span(Axis.Scale.LINEAR, 1e-15, 9e-15),
            Samples.span(Axis.Scale.LINEAR, -1e40, 1e40),
            Samples.span(Axis.Scale.WHOLE, 0.2, 0.4)));
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void hoveringShowsTheValues() throws IOException {
    open(Samples.result(Samples.fan("wright")));
    browser.hover(".plot path[stroke='#0072b2']");
    assertThat(browser.texts(".tip:not([hidden]) div"))
        .containsExactly(
            "Year2030", "wright, median1", "wright, 68%0.7071 to 1.414", "wright, 95%0.5 to 2");
  }

  @Test
  void hoveringOverManyLinesOfOneNameShowsOne() throws IOException {
    Layer[] paths = new Layer[5];
    Arrays.setAll(paths, i -> Layer.of("path", Layer.Mark.LINE, range(1, 3), range(i, i + 2)));
    open(Samples.result(Samples.chart(Axis.whole("x"), Axis.linear("y"), paths)));
    browser.hover(".stage");
    assertThat(browser.texts(".tip:not([hidden]) div")).containsExactly("x2", "path3");
  }

  @Test
  void theLegendSwitchesSeriesOffAndOn() throws IOException {
    String lines = ".plot path[stroke-linejoin=round]:is([stroke='#0072b2'], [stroke='#d55e00'])";
    open(Samples.result(Samples.fan("wright", "moore")));
    assertThat(browser.texts(lines)).hasSize(2);
    browser.press("moore");
    assertThat(browser.texts(lines)).hasSize(1);
    browser.press("moore");
    assertThat(browser.texts(lines)).hasSize(2);
  }

  @Test
  void oneOfManySeriesCanBePickedOut() throws IOException {
    open(Samples.result(crowd()));
    browser.press("Choose among 60 series");
    browser.press("Hide all");
    browser.press("Technology 60");
    browser.hover(".stage");
    assertThat(browser.texts(".tip:not([hidden]) span")).containsExactly("Year", "Technology 60");
    browser.press("Save SVG");
    assertThat(browser.saved("chart.svg"))
        .asString(UTF_8)
        .contains("Technology 60")
        .doesNotContain("Technology 59");
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void chartsAndTablesAreSaved() throws IOException {
    Table table = Table.named("t", "T").text("name").number("n").row("=1+1", 0.1 + 0.2).build();
    open(Samples.result(Samples.fan("wright"), table).note("The data are simulated."));
    browser.press("Save CSV");
    assertThat(browser.saved("t.csv"))
        .asString(UTF_8)
        .isEqualTo("name,n\n'=1+1,0.30000000000000004\n");
    browser.press("Save SVG");
    assertThat(browser.saved("fan.svg"))
        .asString(UTF_8)
        .contains(">Fan<", ">wright<", ">2030<", "The data are simulated.", "stroke=\"#0072b2\"");
    browser.press("Save PNG");
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(browser.saved("fan.png")));
    assertThat(png.getRGB(0, 0)).isEqualTo(0xffffffff);
    int[] middle = png.getRGB(0, png.getHeight() / 2, png.getWidth(), 200, null, 0, png.getWidth());
    assertThat(Arrays.stream(middle).anyMatch(rgb -> rgb == 0xff0072b2)).isTrue();
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void markupInNamesShowsAsText() throws IOException {
    Layer dots = Layer.dots(NASTY, range(1, 1), range(1, 1), List.of(NASTY));
    Axis axis = Axis.linear(NASTY);
    open(
        Result.titled(NASTY)
            .add(new Block.Heading(NASTY))
            .say(NASTY)
            .add(new Chart(NASTY, NASTY, NASTY, axis, axis, List.of(dots)))
            .add(Table.named(NASTY, NASTY).text(NASTY).row(NASTY).build())
            .note(NASTY)
            .assume(NASTY, NASTY));
    browser.hover(".stage");
    for (String place :
        List.of(
            "title",
            "h1",
            "h2",
            "nav a",
            "main > p",
            "figcaption b",
            "figcaption span",
            ".legend button",
            ".plot text",
            ".tip b",
            "summary b",
            "th",
            "td",
            "[role=note]",
            "dt",
            "dd")) {
      assertThat(browser.texts(place)).as(place).contains(NASTY);
    }
    browser.press("Save PNG");
    assertThat(browser.saved("script-b-amp----script.png")).isNotEmpty();
    assertThat(browser.faults()).isEmpty();
  }

  private static void open(Result.Builder result) throws IOException {
    String page = Samples.render(Format.HTML, Samples.PIPE, result.build());
    browser.open(Files.writeString(folder.resolve("page.html"), page), Browser.DESKTOP);
  }

  private static Chart crowd() {
    double[] years = range(1950, 1990);
    Layer[] lines = new Layer[60];
    Arrays.setAll(
        lines,
        i ->
            Layer.of(
                "Technology " + (i + 1),
                Layer.Mark.LINE,
                years,
                Samples.map(years, year -> Math.exp(i * (1950 - year) / 80))));
    return Samples.chart(Axis.whole("Year"), Axis.log("Cost"), lines);
  }

  private static Chart cloud(int dots) {
    double[] index = range(1, dots);
    Layer layer =
        Layer.of(
            "dots", Layer.Mark.DOTS, Samples.map(index, Math::sin), Samples.map(index, Math::log));
    return Samples.chart(Axis.linear("x"), Axis.linear("y"), layer);
  }
}
