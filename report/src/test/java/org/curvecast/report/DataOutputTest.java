package org.curvecast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.curvecast.report.Samples.PIPE;
import static org.curvecast.report.Samples.render;

import com.fasterxml.jackson.jr.ob.JSON;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.curvecast.api.UsageException;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataOutputTest {
  @Test
  void csvIsTheFirstTableWithEveryColumnAndDigit() {
    assertThat(render(Format.CSV, PIPE, Samples.costs(), Samples.counting("n", 2)))
        .isEqualTo(
            """
            technology,model,year,median,experience,p
            Widget,wright,2030,1234.5678,,0.25
            Widget,moore,2031,0.30000000000000004,,
            """);
  }

  @Test
  void csvGivesTheNamedTable() {
    assertThat(render(Format.CSV, Samples.only("N"), Samples.costs(), Samples.counting("n", 2)))
        .isEqualTo("n\n0\n1\n");
  }

  @Test
  void csvNeedsATable() {
    assertThatThrownBy(() -> render(Format.CSV, PIPE, Samples.fan("a")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("no table");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "=\"a\",\nb"})
  void textStaysTextInASpreadsheet(String text) {
    Table table = Table.named("t", "T").text(text).number("n").row(text, -1.5).build();
    assertThat(CsvReader.builder().ofCsvRecord(render(Format.CSV, PIPE, table)).stream())
        .map(CsvRecord::getFields)
        .containsExactly(List.of("'" + text, "n"), List.of("'" + text, "-1.5"));
  }

  @Property(seed = "1")
  void everyNumberReadsBackExactly(@ForAll long seed) throws IOException {
    double value = Double.longBitsToDouble(new SplittableRandom(seed).nextLong());
    Assume.that(Double.isFinite(value));
    Table table = Table.named("t", "T").number("n").row(value).build();
    assertThat(Double.parseDouble(render(Format.CSV, PIPE, table).substring(2))).isEqualTo(value);
    assertThat(JSON.std.mapFrom(render(Format.JSON, PIPE, table)))
        .extractingByKey("tables")
        .asString()
        .satisfies(
            t -> assertThat(Double.parseDouble(t.replaceAll("[^-\\d.E]", ""))).isEqualTo(value));
  }

  @Test
  void numbersHaveNoNeedlessDigits() {
    Table table =
        Table.named("t", "T")
            .number("a", "b", "c")
            .row(Double.valueOf("2e23"), 2030.0, -0.0)
            .build();
    assertThat(render(Format.CSV, PIPE, table)).isEqualTo("a,b,c\n2.0E23,2030,0\n");
  }

  @Test
  void jsonHoldsTheWordsAndEveryTable() {
    Result result =
        Samples.result(Samples.costs(), Samples.counting("none", 0).asDetail(), Samples.fan("a"))
            .say("Costs \"fall\".")
            .assume("rho", 0.19)
            .assume("simulated", true)
            .assume("name", "=a")
            .build();
    assertThat(render(Format.JSON, PIPE, result))
        .isEqualTo(
            """
            {
              "title": "Widgets",
              "findings": [
                "Costs \\"fall\\"."
              ],
              "assumptions": {
                "rho": 0.19,
                "simulated": true,
                "name": "=a"
              },
              "notes": [],
              "tables": {
                "costs": [
                  {"technology": "Widget", "model": "wright", "year": 2030, \
            "median": 1234.5678, "experience": null, "p": 0.25},
                  {"technology": "Widget", "model": "moore", "year": 2031, \
            "median": 0.30000000000000004, "experience": null, "p": null}
                ],
                "none": []
              }
            }
            """);
  }

  @Test
  void jsonGivesTheNamedTableAlone() throws IOException {
    String json = render(Format.JSON, Samples.only("n"), Samples.costs(), Samples.counting("n", 1));
    assertThat(JSON.std.mapFrom(json))
        .containsEntry("tables", Map.of("n", List.of(Map.of("n", 0))));
  }
}
