package org.curvecast.model.moore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.curvecast.api.Options;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Predictive;
import org.curvecast.testkit.CostModelContract;
import org.junit.jupiter.api.Test;

class MooreModelTest extends CostModelContract {
  @Override
  protected CostModel model() {
    return new MooreModel();
  }

  @Test
  void aGapCountsAsThatManyYearlySteps() {
    double[] costs = DoubleStream.of(0, -0.1, -0.7, -0.9).map(Math::exp).toArray();
    History history = History.of("Gappy", new int[] {2000, 2001, 2004, 2005}, costs);
    Map<String, Double> estimates = model().fit(history, Options.NONE).estimates();
    assertThat(estimates.get("mu")).isCloseTo(-0.18, within(1e-12));
    double squares = 0.08 * 0.08 + 0.06 * 0.06 / 3 + 0.02 * 0.02;
    assertThat(estimates.get("K")).isCloseTo(Math.sqrt(squares / 2), within(1e-12));
    Predictive forecast =
        model().fit(history, Options.NONE.with("theta", "0")).forecast(Future.steady(0, 10));
    assertThat(forecast.scale())
        .isCloseTo(Math.sqrt(squares / 2 * (10 + 100.0 / 5)), within(1e-12));
  }
}
