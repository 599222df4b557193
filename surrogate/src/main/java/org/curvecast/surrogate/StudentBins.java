package org.curvecast.surrogate;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.curvecast.api.model.Predictive;

/**
 * Sorts normalized errors into bins of equal probability under a Student distribution. The line is
 * squeezed onto a grid by z / (1 + |z|), and one look-up settles every cell that holds no edge.
 */
final class StudentBins {
  private static final int CELLS = 1 << 14;
  private static final double HALF = CELLS / 2.0 - 1;

  /**
   * Adding this leaves a rounded number in a double's low bits: a cast that vector units can do.
   */
  private static final double TO_LOW_BITS = 0x1p52 + HALF;

  private static final short HOLDS_AN_EDGE = -1;

  private record Key(double degreesOfFreedom, int bins) {}

  private static final Map<Key, StudentBins> CACHE = new ConcurrentHashMap<>();

  private final double[] edges;
  private final short[] binOfCell = new short[CELLS];

  private StudentBins(Key key) {
    Predictive student = Predictive.student(0, 1, key.degreesOfFreedom);
    edges =
        IntStream.range(1, key.bins)
            .mapToDouble(edge -> student.quantile(edge / (double) key.bins))
            .toArray();
    for (int bin = 1; bin < key.bins; bin++) {
      Arrays.fill(binOfCell, cell(position(edges[bin - 1])), CELLS, (short) bin);
    }
    for (double edge : edges) {
      binOfCell[cell(position(edge))] = HOLDS_AN_EDGE;
    }
  }

  static StudentBins of(double degreesOfFreedom, int bins) {
    return CACHE.computeIfAbsent(new Key(degreesOfFreedom, bins), StudentBins::new);
  }

  int bin(double z) {
    int bin = binOfCell[cell(position(z))];
    return bin == HOLDS_AN_EDGE ? search(z) : bin;
  }

  /** Adds each lane's value to that lane's PIT histogram. */
  void count(double[] values, Batch batch, int lanes) {
    double[] positions = batch.scratch;
    locate(values, positions);
    int[] counts = batch.bins;
    for (int lane = 0; lane < lanes; lane++) {
      int bin = binOfCell[cell(positions[lane])];
      counts[lane * Batch.BINS + (bin == HOLDS_AN_EDGE ? search(values[lane]) : bin)]++;
    }
  }

  double upperEdge(int bin) {
    return edges[bin];
  }

  private static void locate(double[] values, double[] positions) {
    for (int lane = 0; lane < Batch.LANES; lane++) {
      positions[lane] = position(values[lane]);
    }
  }

  private static double position(double z) {
    return z / (1 + Math.abs(z)) * HALF + TO_LOW_BITS;
  }

  private static int cell(double position) {
    return (int) Double.doubleToRawLongBits(position) & (CELLS - 1);
  }

  private int search(double z) {
    int bin = 0;
    while (bin < edges.length && z >= edges[bin]) {
      bin++;
    }
    return bin;
  }
}
