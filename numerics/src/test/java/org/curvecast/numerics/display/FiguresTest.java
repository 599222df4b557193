package org.curvecast.numerics.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.29871|0.299",
        "-1234|-1230",
        "99349999|99,300,000",
        "2.654e-6|2.65e-6",
        "1e12|1e12",
        "0|0"
      })
  void sentencesRoundToThreeDigits(double value, String text) {
    assertThat(Figures.rounded(value)).isEqualTo(text);
  }

  @Test
  void aUnitThatStartsWithAYearIsSetApartFromTheNumber() {
    assertThat(Figures.rounded(384, "2024 EUR/kWh")).isEqualTo("384 (2024 EUR/kWh)");
    assertThat(Figures.rounded(384, "MW")).isEqualTo("384 MW");
  }
}
