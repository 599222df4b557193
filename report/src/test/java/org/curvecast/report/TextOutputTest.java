package org.curvecast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.curvecast.report.Samples.PIPE;
import static org.curvecast.report.Samples.render;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Block;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Column;
import org.curvecast.api.result.Layer;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextOutputTest {
  @Test
  void showsTheBlocksInOrderAndLeavesOutWhatIsNoise() {
    Result result =
        Samples.result(new Block.Heading("Outlook"), Samples.costs(), Samples.fan("wright"))
            .add(Samples.counting("samples", 3).asDetail())
            .say("Costs fall by about a fifth with each doubling of experience.")
            .note("This goes to standard error.")
            .assume("rho", 0.1 + 0.09)
            .assume("distribution", "student")
            .assume("seed", Long.MAX_VALUE)
            .build();
    assertThat(render(Format.TEXT, new View(Optional.empty(), false, 50), result))
        .isEqualTo(
            """
            Widgets
            =======

            Outlook
            -------

            Costs (technology: Widget)
            model   year     median      p
            ------  ----  ---------  -----
            wright  2030  1235       25.0%
            moore   2031     0.3000

            Costs fall by about a fifth with each doubling of
            experience.

            More: --table samples (3 rows)

            Assumptions: rho = 0.19; distribution = student;
            seed = 9223372036854775807
            """);
  }

  @Test
  void aDetailTableIsShownWhenNamed() {
    assertThat(
            render(
                Format.TEXT,
                Samples.only("n"),
                Samples.costs(),
                Samples.counting("n", 2).asDetail()))
        .endsWith("Counting\nn\n-\n0\n1\n")
        .doesNotContain("wright");
  }

  @Test
  void aTableNeverLosesAllItsColumns() {
    Table.Builder table = Table.named("t", "T").text("name");
    assertThat(render(Format.TEXT, PIPE, table.build())).endsWith("name\n----\n(no rows)\n");
    assertThat(render(Format.TEXT, PIPE, table.row("a").row("a").build())).endsWith("----\na\na\n");
  }

  @Test
  void alignsWideAndCombiningCharacters() {
    Table table =
        Table.named("t", "T").text("name").integer("n").row("太陽光", 1).row("e\u0301", 2).build();
    assertThat(render(Format.TEXT, PIPE, table)).endsWith("------  -\n太陽光  1\ne\u0301       2\n");
  }

  @Test
  void nothingInAResultCanControlTheTerminal() {
    String bad = "a\u001b[2J\u009b\r\u202eb";
    Table table = Table.named("t", bad).text(bad, "b").row(bad, bad).row(bad, "c").build();
    Layer layer = Layer.of(bad, Layer.Mark.LINE, Samples.range(1, 2), Samples.range(1, 2));
    Chart chart = new Chart(bad, bad, bad, Axis.linear(bad), Axis.log(bad), List.of(layer), true);
    Result result =
        Result.titled(bad)
            .add(new Block.Heading(bad))
            .add(table)
            .add(table.renamed(bad).asDetail())
            .add(chart)
            .say(bad)
            .assume(bad, bad)
            .build();
    assertThat(render(Format.TEXT, Samples.TERMINAL, result))
        .contains("a?[2J? ?b")
        .doesNotContain("\u001b", "\u009b", "\r", "\u202e");
  }

  @Test
  void aWideTableContinuesBelowOnlyOnATerminal() {
    Table table =
        Table.named("t", "T")
            .text("model")
            .integer("year")
            .decimal("first_score", "second_score")
            .row("wright", 2030, 1, 2)
            .build();
    assertThat(render(Format.TEXT, new View(Optional.empty(), true, 30), table))
        .endsWith(
            """
            model   year  first_score
            ------  ----  -----------
            wright  2030        1.000

            model   year  second_score
            ------  ----  ------------
            wright  2030         2.000
            """);
    assertThat(render(Format.TEXT, new View(Optional.empty(), false, 30), table))
        .contains("model   year  first_score  second_score");
  }

  @Test
  void narrowerGapsOrWrappedWordsKeepATableInOnePiece() {
    View narrow = new View(Optional.empty(), true, 32);
    Table tight =
        Table.named("t", "T")
            .integer("first_count", "second_count", "a_third")
            .row(1, 2, 3)
            .build();
    assertThat(render(Format.TEXT, narrow, tight)).contains("first_count second_count a_third\n");
    Table wordy =
        Table.named("t", "T")
            .text("name", "help")
            .row("fit", "Estimates both laws from a history.")
            .build();
    assertThat(render(Format.TEXT, narrow, wordy))
        .endsWith(
            """
            ----  --------------------------
            fit   Estimates both laws from a
                  history.
            """);
  }

  @Test
  void theBlocksOfAWideTableAreAboutEquallyWide() {
    Table table =
        Table.named("t", "T")
            .integer("n")
            .decimal("a", "b", "c", "d", "e", "f")
            .row(1, 1, 2, 3, 4, 5, 6)
            .build();
    assertThat(render(Format.TEXT, new View(Optional.empty(), true, 36), table))
        .contains("\n1  1.000  2.000  3.000\n", "\n1  4.000  5.000  6.000\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NUMBER  | 0.298749     | 0.2987
          NUMBER  | 0.5          | 0.5000
          NUMBER  | 0            | 0
          NUMBER  | 9999.6       | 10,000
          NUMBER  | -1234567     | -1,235,000
          NUMBER  | 123456789    | 123,500,000
          NUMBER  | 12345678901  | 1.235e10
          NUMBER  | -0.000012346 | -1.235e-5
          DECIMAL | -0.3804      | -0.380
          DECIMAL | -0.0001      | 0.000
          DECIMAL | 1e300        | 1.000e300
          INTEGER | 2030         | 2030
          INTEGER | 1971.25      | 1971.25
          SHARE   | 0.2316       | 23.2%
          SHARE   | 0            | 0.0%
          SHARE   | 0.00001      | <0.1%
          SHARE   | 0.99999      | >99.9%
          SHARE   | 1            | 100.0%
          """)
  void roundsByKind(Column.Kind kind, double value, String expected) {
    Table table = Table.named("t", "T").columns(kind, "x").row(value).build();
    assertThat(render(Format.TEXT, PIPE, table)).endsWith("\n" + expected + "\n");
  }
}
