package org.curvecast.model.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.curvecast.api.Options;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Predictive;
import org.curvecast.testkit.CostModelContract;
import org.junit.jupiter.api.Test;

class NaiveModelTest extends CostModelContract {
  @Override
  protected CostModel model() {
    return new NaiveModel();
  }

  @Test
  void expectsNoChangeAndCountsTheDriftAsNoise() {
    History history =
        History.of("Widget", new int[] {1, 2, 3}, new double[] {1, Math.exp(-0.3), Math.exp(-0.7)});
    Predictive forecast = model().fit(history, Options.NONE).forecast(Future.steady(0, 8));
    assertThat(forecast.median()).isZero();
    assertThat(forecast.scale()).isCloseTo(1, within(1e-12));
  }
}
