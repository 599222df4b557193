package org.curvecast.numerics.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.model.History;
import org.junit.jupiter.api.Test;

class WindowsTest {
  private static final History GAPPY =
      History.of(
          "Gappy",
          new int[] {1, 2, 3, 4, 5, 8, 9, 10, 11, 12},
          new double[] {9, 8, 7, 6, 5, 4, 3, 2, 1, 1});

  @Test
  void aWindowNeverSpansAGapAndAHorizonCountsCalendarYears() {
    List<Origin> origins = new Windows(3, false, 4).origins(GAPPY);
    assertThat(origins).extracting(origin -> GAPPY.year(origin.last())).containsExactly(4, 5, 11);
    Origin beforeGap = origins.get(1);
    assertThat(IntStream.rangeClosed(beforeGap.last() + 1, beforeGap.end()).map(beforeGap::horizon))
        .containsExactly(3, 4);
  }

  @Test
  void aGrowingWindowRestartsAfterAGap() {
    assertThat(new Windows(3, true, 20).origins(GAPPY))
        .extracting(Origin::steps)
        .containsExactly(3, 4, 3);
  }
}
