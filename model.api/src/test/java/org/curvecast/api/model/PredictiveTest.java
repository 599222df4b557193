package org.curvecast.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictiveTest {
  /**
   * From SciPy: the root of stats.t(df).cdf, its logpdf, and the CRPS integral by integrate.quad.
   */
  @ParameterizedTest
  @CsvSource({
    "1,26.4124094723,-3.0165320628,2.0091850743",
    "2,9.6053054595,-2.8635256550,1.9016641565",
    "4,6.5528902104,-2.7896941901,1.9273784436",
    "37.5,5.0505618824,-2.7404280724,1.9808139068",
    "Infinity,4.9199279691,-2.7370857138,1.9888480080"
  })
  void studentMatchesAnIndependentComputation(
      double degrees, double quantile, double logDensity, double crps) {
    Predictive student = Predictive.student(1, 2, degrees);
    assertThat(student.quantile(0.975)).isCloseTo(quantile, within(1e-8));
    assertThat(student.logDensity(4)).isCloseTo(logDensity, within(1e-8));
    assertThat(student.crps(4)).isCloseTo(crps, withinPercentage(degrees > 1 ? 1e-6 : 1));
  }

  @ParameterizedTest
  @CsvSource({"NaN,1,4", "0,-1,4", "0,NaN,4", "0,Infinity,4", "0,1,0", "0,1,NaN"})
  void invalidNumbersAreRefused(double median, double scale, double degrees) {
    assertThatThrownBy(() -> Predictive.student(median, scale, degrees))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
