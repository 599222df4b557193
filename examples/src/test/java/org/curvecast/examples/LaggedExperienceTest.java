package org.curvecast.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.SeriesBuilder;
import org.curvecast.api.data.Units;
import org.junit.jupiter.api.Test;

class LaggedExperienceTest {
  private static Experience experience(int lag, Map<Integer, Double> production) {
    SeriesBuilder series = new SeriesBuilder("Widget", "test", Units.UNKNOWN);
    production.forEach((year, quantity) -> series.add(year, year, 1.0, quantity, null));
    return new LaggedExperience()
        .experience(series.build(), Options.NONE.with("lag", String.valueOf(lag)));
  }

  @Test
  void productionCountsAfterTheLag() {
    Map<Integer, Double> production = Map.of(2000, 10.0, 2001, 30.0, 2002, 40.0);

    assertThat(experience(0, production).byYear())
        .isEqualTo(Map.of(2000, 20.0, 2001, 50.0, 2002, 90.0));
    assertThat(experience(1, production).byYear())
        .isEqualTo(Map.of(2000, 10.0, 2001, 20.0, 2002, 50.0));
    assertThat(experience(2, production).byYear()).isEqualTo(Map.of(2001, 10.0, 2002, 20.0));
    assertThat(experience(2, production).lag()).isEqualTo(2);
  }

  @Test
  void interpolatesAMissingYearAndSaysSo() {
    Experience experience = experience(1, Map.of(2000, 10.0, 2002, 40.0));

    assertThat(experience.byYear()).containsEntry(2002, 40.0);
    assertThat(experience.notes()).singleElement().asString().contains("interpolated");
  }

  @Test
  void refusesProductionThatFell() {
    assertThatThrownBy(() -> experience(1, Map.of(2000, 10.0, 2001, 9.0)))
        .isInstanceOf(CurvecastException.class)
        .hasMessageContaining("grew");
  }
}
