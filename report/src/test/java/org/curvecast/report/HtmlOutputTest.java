package org.curvecast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.curvecast.report.Samples.PIPE;
import static org.curvecast.report.Samples.render;

import java.util.stream.Stream;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.junit.jupiter.api.Test;

/** What a page holds, as far as that can be told without a browser. */
class HtmlOutputTest {
  @Test
  void theChartLibraryComesWithItsLicenceAndOnlyWhenNeeded() {
    assertThat(render(Format.HTML, PIPE, Samples.fan("a")))
        .contains("The Apache Software Foundation", "Mike Bostock");
    assertThat(render(Format.HTML, PIPE, Samples.costs())).hasSizeLessThan(50_000);
  }

  @Test
  void notesComeFirstUnlessTheyAreManyAndNotAboutSimulatedData() {
    Result.Builder result = Samples.result(Samples.costs()).note("A gap.").note("Simulated data.");
    assertThat(render(Format.HTML, PIPE, result.build()))
        .containsSubsequence("Simulated data.", "A gap.", "</header>");
    Stream.of("a", "b", "c", "d", "e").forEach(result::note);
    assertThat(render(Format.HTML, PIPE, result.build()))
        .containsSubsequence("Simulated data.", "6 notes", "</header>", "<table>", "A gap.");
  }

  @Test
  void longAndDetailTablesAreCollapsed() {
    String page =
        render(
            Format.HTML,
            PIPE,
            Samples.counting("main", 51),
            Samples.counting("long", 51),
            Samples.counting("short", 5),
            Samples.counting("detail", 5).asDetail());
    assertThat(page).contains("\"main\" open>", "\"long\">", "\"short\" open>", "\"detail\">");
  }

  @Test
  void aCutTableIsSavedWholeOrNotAtAll() {
    assertThat(render(Format.HTML, PIPE, Samples.counting("n", 2000)))
        .contains("<td>499</td>", "first 500 rows", "save the table as CSV", "\\n1999\\n")
        .doesNotContain("<td>500</td>");
    assertThat(render(Format.HTML, PIPE, Samples.counting("n", Integer.MAX_VALUE)))
        .contains("2,147,483,647 rows", "--format csv --table n.")
        .doesNotContain("application/json");
  }

  @Test
  void aNamedTableStandsAloneAndUncut() {
    Table detail = Samples.counting("n", 2000).asDetail();
    assertThat(render(Format.HTML, Samples.only("n"), Samples.costs(), Samples.fan("a"), detail))
        .contains("\"n\" open>", "<td>1999</td>")
        .doesNotContain("<figure>", "wright");
  }

  @Test
  void theCaptionNamesNestedBands() {
    assertThat(render(Format.HTML, PIPE, Samples.fan("a", "b")))
        .contains("<span>How to read it. Bands, from the outside in: 95%, 68%.</span>");
  }

  @Test
  void saysWhatAChartLeavesOut() {
    double[] many = Samples.range(1, 50_000);
    Chart huge =
        Samples.chart(Axis.log("x"), Axis.log("y"), Layer.of("d", Layer.Mark.DOTS, many, many));
    String page =
        render(
            Format.HTML,
            PIPE,
            huge,
            Samples.span(Axis.Scale.LOG, 0, 1),
            Samples.span(Axis.Scale.LOG, -1, 0));
    assertThat(page)
        .contains("a random 20000 of 50000 points", "left out: 1.", "There is nothing to draw.");
  }

  @Test
  void chartDataKeepSixDigitsUnlessThatWouldFlattenThem() {
    assertThat(render(Format.HTML, PIPE, Samples.span(Axis.Scale.LOG, 1e-9 / 3, Math.PI)))
        .contains("[3.33333E-10,3.14159]");
    assertThat(render(Format.HTML, PIPE, Samples.span(Axis.Scale.LOG, 1.0000001, 1.0000002)))
        .contains("[1.0000001,1.0000002]");
  }
}
