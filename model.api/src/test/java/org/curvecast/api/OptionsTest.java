package org.curvecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "A rate.").where(rate -> rate < 1, "below 1");

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "0,5", "", "0.5d", "0x1p-1", "2"})
  void aBadNumberNamesTheOptionAndTheText(String text) {
    assertThatThrownBy(() -> Options.NONE.with("rate", text).get(RATE))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("--rate must be", "'" + text + "'");
  }

  @Test
  void eachDeclarationOfANameKeepsItsOwnDefault() {
    assertThat(Options.NONE.get(RATE.withDefault("0.1"))).isEqualTo(0.1);
    assertThat(Options.NONE.with("rate", "-2e-1").get(RATE.withDefault("0.1"))).isEqualTo(-0.2);
    assertThatThrownBy(() -> Options.NONE.get(RATE)).hasMessage("Give --rate NUMBER: A rate.");
  }

  @Test
  void aWholeNumberMayHaveAnExponentButNoFraction() {
    Parameter<Integer> count = Parameter.integer("count", "");
    assertThat(count.parse("1e5")).isEqualTo(100_000);
    assertThatThrownBy(() -> count.parse("2.5")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> count.parse("1e30")).isInstanceOf(UsageException.class);
  }

  @Test
  void namesIgnoreCaseSpacesAndUnderscoresAndSuggestTheNearest() {
    List<String> known = List.of("Hard Disk Drive", "Photovoltaics", "Phenol");
    assertThat(Names.pick("technology", "hard_diskDRIVE", known)).isEqualTo("Hard Disk Drive");
    assertThatThrownBy(() -> Names.pick("technology", "Fotovoltaics", known))
        .hasMessage("Unknown technology 'Fotovoltaics'. Did you mean Photovoltaics?");
    assertThatThrownBy(() -> Names.pick("technology", "zzz", known))
        .hasMessageContaining("Available: Hard Disk Drive, ");
  }
}
