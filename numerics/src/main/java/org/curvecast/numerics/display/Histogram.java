package org.curvecast.numerics.display;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvecast.api.result.Layer;

/** Counts of values in bins of equal width, as a layer of bars. */
public final class Histogram {
  private static final int ROUGH_BINS = 12;

  private Histogram() {}

  /** Bins with round edges that cover the values. */
  public static Layer of(String name, double[] values) {
    double range = Math.max(StatUtils.max(values) - StatUtils.min(values), 1e-6);
    double decade = Math.pow(10, Math.floor(Math.log10(range / ROUGH_BINS)));
    double width =
        DoubleStream.of(1, 2, 5, 10)
            .map(step -> step * decade)
            .filter(w -> range / w <= ROUGH_BINS * 1.5)
            .min()
            .orElseThrow();
    double start = Math.floor(StatUtils.min(values) / width) * width;
    int bins = Math.max(1, (int) Math.ceil((StatUtils.max(values) - start) / width));
    double[] counts = new double[bins];
    for (double value : values) {
      counts[Math.max(0, Math.min(bins - 1, (int) ((value - start) / width)))]++;
    }
    return Layer.of(name, Layer.Mark.BARS, centres(start, width, bins), counts);
  }

  /** The middle of each bin. */
  public static double[] centres(double start, double width, int bins) {
    return IntStream.range(0, bins).mapToDouble(bin -> start + (bin + 0.5) * width).toArray();
  }

  /** How many probabilities fall in each of some equal parts of [0, 1]. */
  public static int[] ofProbabilities(DoubleStream probabilities, int bins) {
    int[] counts = new int[bins];
    probabilities.forEach(p -> counts[Math.min(bins - 1, (int) (p * bins))]++);
    return counts;
  }
}
