package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.curvecast.api.model.Simulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodTest {
  @Property(seed = "1", tries = 50)
  void onePassEqualsDenseGeneralizedLeastSquaresEvenWithGaps(
      @ForAll long seed, @ForAll @DoubleRange(min = -1, max = 1) double rho) {
    Random random = new Random(seed);
    int n = 7;
    double[] years = random.ints(n, 1, 4).asDoubleStream().toArray();
    RealVector x = new ArrayRealVector(random.doubles(n).toArray());
    RealVector y = new ArrayRealVector(random.doubles(n).toArray());
    // Each step's noise as a sum of the shocks u, of which year t takes u(t) and rho u(t-1).
    RealMatrix loadings = MatrixUtils.createRealMatrix(n, (int) StatUtils.sum(years) + 1);
    for (int step = 0, year = 1; step < n; step++) {
      for (int i = 0; i < years[step]; i++, year++) {
        loadings.addToEntry(step, year, 1);
        loadings.addToEntry(step, year - 1, rho);
      }
    }
    LUDecomposition covariance = new LUDecomposition(loadings.multiply(loadings.transpose()));
    RealVector weighted = covariance.getSolver().solve(x);
    RealVector residual =
        y.subtract(x.mapMultiply(weighted.dotProduct(y) / weighted.dotProduct(x)));
    double dense =
        -(n * Math.log(residual.dotProduct(covariance.getSolver().solve(residual)))
                + Math.log(covariance.getDeterminant()))
            / 2;
    assertThat(new Likelihood(x.toArray(), y.toArray(), years).at(rho))
        .isCloseTo(dense, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.6, 0, 0.4})
  void aLongSeriesRevealsItsCoefficient(double rho) {
    double[] ones = DoubleStream.generate(() -> 1).limit(5000).toArray();
    double[] y = Simulator.movingAverage(ones, 0.1, rho).draw(Draws.stream(1, 0));
    assertThat(new Likelihood(ones, y, ones).nearestMaximum()).isCloseTo(rho, within(0.04));
  }
}
