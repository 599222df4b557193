package org.curvecast.model.wright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.curvecast.api.Options;
import org.curvecast.api.UsageException;
import org.curvecast.api.data.Published;
import org.curvecast.api.data.Units;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Predictive;
import org.curvecast.testkit.CostModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrightModelTest extends CostModelContract {
  private static final Published SOLAR =
      new Published(
          "Solar",
          Units.UNKNOWN,
          Map.of("T", 41.0, "r", 0.318, "omega", -0.38, "sigma_eta", 0.145));

  @Override
  protected CostModel model() {
    return new WrightModel();
  }

  private FittedModel solar(Options options) {
    return model().fromPublished(SOLAR, options).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"constant-growth", "simple"})
  void approximateVariancesHoldOnlyForTheTrend(String formula) {
    FittedModel fit = solar(Options.NONE.with("variance", formula));
    assertThat(fit.forecast(Future.steady(0.318, 10)).scale())
        .isCloseTo(0.5908, withinPercentage(1.6));
    assertThatThrownBy(() -> fit.forecast(Future.steady(0.1, 10)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("--variance exact");
  }

  @Test
  void onlyTheNormalForecastHasAnExpectedCost() {
    Future future = Future.steady(0.318, 10);
    Predictive normal = solar(Options.NONE.with("distribution", "normal")).forecast(future);
    assertThat(normal.quantile(0.975) - normal.median()).isCloseTo(1.959964 * 0.5908, within(1e-4));
    assertThat(normal.expectedRatio().orElseThrow())
        .isCloseTo(0.2987 * Math.exp(0.5908 * 0.5908 / 2), within(1e-4));
    assertThat(solar(Options.NONE).forecast(future).expectedRatio()).isEmpty();
  }

  @Test
  void aStandardErrorInPlaceOfTGivesANormalWithIndependentSlopeError() {
    Published row =
        new Published(
            "X", Units.UNKNOWN, Map.of("omega", -0.3, "omega_se", 0.05, "sigma_eta", 0.1));
    Predictive forecast =
        model()
            .fromPublished(row, Options.NONE.with("rho", "0"))
            .orElseThrow()
            .forecast(Future.steady(0.2, 10));
    double deviation = Math.sqrt(0.01 * 10 + 0.0025 * 4);
    assertThat(forecast.quantile(0.975)).isCloseTo(-0.6 + 1.959964 * deviation, within(1e-6));
  }

  @Test
  void constantExperienceIsRefused() {
    History flat =
        History.of("Flat", new int[] {1, 2, 3}, new double[] {3, 2, 1})
            .withExperience(new double[] {5, 5, 5});
    assertThatThrownBy(() -> model().fit(flat, Options.NONE))
        .hasMessageContainingAll("constant", "--model moore");
  }
}
