package org.curvecast.api.model;

import java.util.Arrays;
import java.util.Objects;

/** The years that a forecast spans, and how experience grows in each. Immutable. */
public final class Future {
  private final double[] growth;
  private final int horizon;

  private Future(double[] growth, int horizon) {
    this.growth = growth;
    this.horizon = horizon;
  }

  /**
   * {@return a future with any path of experience}
   *
   * @param yearlyGrowth the change in log experience in each year; zeros if experience is unknown
   */
  public static Future of(double... yearlyGrowth) {
    double[] growth = new double[yearlyGrowth.length + 1];
    for (int year = 0; year < yearlyGrowth.length; year++) {
      growth[year + 1] = growth[year] + yearlyGrowth[year];
    }
    if (yearlyGrowth.length == 0 || !Double.isFinite(growth[yearlyGrowth.length])) {
      throw new IllegalArgumentException("a future needs one or more years of finite growth");
    }
    return new Future(growth, yearlyGrowth.length);
  }

  /**
   * {@return a future in which experience grows at a constant rate}
   *
   * @param yearlyGrowth the change in log experience in each year
   * @param horizon the number of years
   */
  public static Future steady(double yearlyGrowth, int horizon) {
    double[] growth = new double[horizon];
    Arrays.fill(growth, yearlyGrowth);
    return of(growth);
  }

  /**
   * {@return the first years of this future}
   *
   * @param years from 1 to the horizon
   */
  public Future until(int years) {
    Objects.checkIndex(years - 1, horizon);
    return new Future(growth, years);
  }

  /** {@return the number of years, tau} */
  public int horizon() {
    return horizon;
  }

  /** {@return the change in log experience over the whole future, the sum of future X} */
  public double growth() {
    return growth[horizon];
  }

  /**
   * {@return the change in log experience over the first years}
   *
   * @param years from 0 to the horizon
   */
  public double growth(int years) {
    return growth[Objects.checkIndex(years, horizon + 1)];
  }
}
