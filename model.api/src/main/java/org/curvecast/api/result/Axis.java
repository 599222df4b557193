package org.curvecast.api.result;

/**
 * An axis of a chart.
 *
 * @param label what it measures, with the unit
 * @param scale how values map to positions
 */
public record Axis(String label, Scale scale) {
  /** How values map to positions. */
  public enum Scale {
    /** Evenly. */
    LINEAR,
    /** Evenly, with ticks at whole numbers written as years are. */
    WHOLE,
    /** By logarithm; points at zero or below are not drawn. */
    LOG
  }

  /**
   * {@return a linear axis}
   *
   * @param label what it measures, with the unit
   */
  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR);
  }

  /**
   * {@return an axis of years, horizons or counts}
   *
   * @param label what it measures
   */
  public static Axis whole(String label) {
    return new Axis(label, Scale.WHOLE);
  }

  /**
   * {@return a logarithmic axis}
   *
   * @param label what it measures, with the unit
   */
  public static Axis log(String label) {
    return new Axis(label, Scale.LOG);
  }
}
