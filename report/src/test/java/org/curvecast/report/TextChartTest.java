package org.curvecast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.curvecast.report.Samples.TERMINAL;
import static org.curvecast.report.Samples.render;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.junit.jupiter.api.Test;

class TextChartTest {
  @Test
  void drawsTheFan() {
    assertThat(
            render(
                Format.TEXT, new View(Optional.empty(), true, 50), Samples.fan("wright", "moore")))
        .endsWith(
            """
            Fan
            Cost ($/W) [log] against Year
                │•••
              5 ┤   •••••
                │        •••••
                │             •••••
              2 ┤                  •• +*+++++░░░░░░░░░░░░░░
                │                       ▒*****+++++++++++░░
              1 ┤                         ░░▒▒*****▒▒▒▒▒▒++
                │                            ░░▒▒▒▒*****▒▒▒
            0.5 ┤                              ░░░▒▒▒▒▒▒***
                │                                 ░░░▒▒▒▒▒▒
                │                                   ░░░░░▒▒
            0.2 ┤                                      ░░░░
                │                                        ░░
                └┬─────────┬──────────┬─────────┬─────────┬
               2000      2010       2020      2030      2040
            • observed   * wright   + moore   ░ wright 95%
            ▒ wright 68%
            """);
  }

  @Test
  void drawsOnlyWhatIsMeantForATerminal() {
    Chart fan = Samples.fan("wright");
    Chart forPages = new Chart("fan", "Fan", "", fan.x(), fan.y(), fan.layers());
    assertThat(render(Format.TEXT, Samples.PIPE, fan)).doesNotContain("Fan");
    assertThat(render(Format.TEXT, TERMINAL, forPages)).doesNotContain("Fan");
    assertThat(render(Format.TEXT, TERMINAL, Samples.span(Axis.Scale.LOG, -1, 0)))
        .doesNotContain("Chart");
  }

  @Test
  void saysWhenNamesAreLeftOut() {
    Chart fan = Samples.fan("a", "b", "c", "d", "e", "f", "g", "h");
    assertThat(render(Format.TEXT, TERMINAL, fan)).contains("(2 more in --format html)");
  }

  @Property(seed = "1", tries = 3000)
  void anyRangeFitsTheTerminal(
      @ForAll Axis.Scale scale,
      @ForAll Layer.Mark mark,
      @ForAll @IntRange(min = -150, max = 140) int power,
      @ForAll @IntRange(min = -18, max = 140) int spread,
      @ForAll @IntRange(min = 30, max = 200) int width) {
    double low = 3 * Math.pow(10, power);
    double[] ends = {low, low * (1 + Math.pow(10, spread))};
    Axis axis = new Axis("value", scale);
    Chart chart = Samples.chart(axis, axis, Layer.of("name", mark, ends, ends));
    List<String> lines =
        render(Format.TEXT, new View(Optional.empty(), true, width), chart).lines().toList();
    assertThat(lines).allMatch(line -> line.length() <= width);
    assertThat(lines).anyMatch(line -> line.matches(".*[│┤] *\\S.*"));
  }
}
