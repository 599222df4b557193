package org.curvecast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.curvecast.api.UsageException;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  private final Result result =
      Samples.result(Samples.costs()).say("Costs fall.").note("Mind\u001b[2J this.").build();

  @ParameterizedTest
  @CsvSource({
    "a.csv,CSV",
    "a.b.JSON,JSON",
    "x/report.html,HTML",
    "a.htm,HTML",
    "a.txt,TEXT",
    "a.xlsx,",
    "csv,",
    "a.csv/b,"
  })
  void theExtensionPicksTheFormat(String file, Format expected) {
    assertThat(Format.ofFile(file)).isEqualTo(Optional.ofNullable(expected));
  }

  @ParameterizedTest
  @EnumSource
  void anUnknownTableIsRefusedBeforeAnythingIsWritten(Format format) {
    StringWriter out = new StringWriter();
    assertThatThrownBy(() -> format.write(result, Samples.only("cots"), out))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("Did you mean costs?");
    assertThat(out.toString()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theLocaleChangesNothing(Format format) {
    Result large =
        Samples.result(Samples.costs(), Samples.counting("n", 1200), Samples.fan("a")).build();
    String expected = Samples.render(format, Samples.TERMINAL, large);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Samples.render(format, Samples.TERMINAL, large)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskIsReportedAsItIs(Format format) {
    Result large = Samples.result(Samples.counting("n", 100_000)).build();
    Writer full =
        new Writer() {
          private int room = 500;

          @Override
          public void write(char[] chars, int offset, int length) throws IOException {
            room -= length;
            if (room < 0) {
              throw new IOException("No space left");
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {
            throw new AssertionError("the writer belongs to the caller");
          }
        };
    assertThatThrownBy(() -> format.write(large, Samples.PIPE, full))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left");
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "JSON"})
  void rowsAreWrittenAsTheyAreMade(Format format) throws IOException {
    StringWriter out = new StringWriter();
    Supplier<Stream<Object[]>> lengthSoFar =
        () ->
            Stream.of(50_000)
                .flatMap(
                    n -> Stream.generate(() -> new Object[] {out.getBuffer().length()}).limit(n));
    Table table = Table.named("t", "T").integer("written").build(50_000, lengthSoFar);
    format.write(Samples.result(table).build(), Samples.PIPE, out);
    assertThat(out.toString()).containsPattern("\\d{6}");
  }

  @Test
  void remarksAreWrappedOnlyOnATerminal() {
    Result wordy = Samples.result().note("word ".repeat(20) + "end").build();
    assertThat(Format.TEXT.remarks(wordy, Samples.PIPE)).hasSize(1);
    assertThat(Format.TEXT.remarks(wordy, Samples.TERMINAL))
        .last()
        .isEqualTo("word word word word end");
  }

  @Test
  void onlyCsvSendsFindingsToStandardError() {
    assertThat(Format.CSV.remarks(result, Samples.PIPE))
        .containsExactly("Mind?[2J this.", "Costs fall.");
    assertThat(Format.JSON.remarks(result, Samples.PIPE)).containsExactly("Mind?[2J this.");
  }
}
