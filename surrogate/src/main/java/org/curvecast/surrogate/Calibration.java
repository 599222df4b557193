package org.curvecast.surrogate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvecast.api.result.Layer;
import org.curvecast.numerics.display.Histogram;

/** Normalized errors counted in bins of equal probability under their reference distribution. */
final class Calibration {
  static final int BINS = 200;

  private final int[] counts = new int[BINS];
  private long total;

  void add(double normalized, StudentBins reference) {
    counts[reference.bin(normalized)]++;
    total++;
  }

  long total() {
    return total;
  }

  /** The largest gap between the empirical and the reference distribution function. */
  double maxGap() {
    return PitDistance.of(counts, 0, BINS).statistics()[2];
  }

  /** The root mean square of that gap. */
  double typicalGap() {
    return Math.sqrt(PitDistance.of(counts, 0, BINS).statistics()[1] / (BINS - 1));
  }

  double coverage95() {
    return share(BINS / 40, BINS - BINS / 40);
  }

  /** The empirical distribution function at the reference's quantiles. */
  Layer distribution(String name, StudentBins reference) {
    return curve(name, Layer.Mark.LINE, reference, edge -> share(0, edge));
  }

  static Layer reference(String name, StudentBins reference) {
    return curve(name, Layer.Mark.REFERENCE, reference, edge -> edge / (double) BINS);
  }

  Layer pit(String name) {
    int width = BINS / Batch.BINS;
    double[] shares =
        IntStream.range(0, Batch.BINS)
            .mapToDouble(bin -> share(bin * width, (bin + 1) * width))
            .toArray();
    return Layer.of(
        name, Layer.Mark.LINE, Histogram.centres(0, 1.0 / Batch.BINS, Batch.BINS), shares);
  }

  private static Layer curve(
      String name, Layer.Mark mark, StudentBins reference, IntToDoubleFunction below) {
    return Layer.of(
        name,
        mark,
        IntStream.range(0, BINS - 1).mapToDouble(reference::upperEdge).toArray(),
        IntStream.range(1, BINS).mapToDouble(below).toArray());
  }

  private double share(int from, int to) {
    return Arrays.stream(counts, from, to).asLongStream().sum() / (double) total;
  }
}
