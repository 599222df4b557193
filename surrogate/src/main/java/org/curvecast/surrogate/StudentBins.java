package org.curvecast.surrogate;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.curvecast.api.model.Predictive;

/**
 * Sorts normalized errors into bins of equal probability under a Student distribution. A fine grid
 * gives the bin at each cell's left edge, so a look-up and one comparison nearly always settle it.
 */
final class StudentBins {
  private static final int CELLS = 4096;

  private record Key(double degreesOfFreedom, int bins) {}

  private static final Map<Key, StudentBins> CACHE = new ConcurrentHashMap<>();

  private final int size;

  /** Each bin's upper edge; the last is NaN, which no value reaches. */
  private final double[] upperEdges;

  private final short[] binOfCell = new short[CELLS];
  private final double cellsPerUnit;

  private StudentBins(Key key) {
    size = key.bins;
    Predictive student = Predictive.student(0, 1, key.degreesOfFreedom);
    upperEdges = new double[size];
    Arrays.setAll(
        upperEdges, bin -> bin == size - 1 ? Double.NaN : student.quantile((bin + 1.0) / size));
    cellsPerUnit = (CELLS / 2.0 - 2) / upperEdges[size - 2];
    for (int cell = 1; cell < CELLS; cell++) {
      // Half a cell to the left, so that rounding in a look-up cannot start it too high.
      binOfCell[cell] =
          (short) climb(binOfCell[cell - 1], (cell - 0.5 - CELLS / 2.0) / cellsPerUnit);
    }
  }

  static StudentBins of(double degreesOfFreedom, int bins) {
    return CACHE.computeIfAbsent(new Key(degreesOfFreedom, bins), StudentBins::new);
  }

  int bin(double z) {
    int cell = Math.max(0, Math.min(CELLS - 1, (int) (z * cellsPerUnit + CELLS / 2.0)));
    return climb(binOfCell[cell], z);
  }

  /** Counts each lane's value at lane * bins + its bin. */
  void countByLane(double[] values, int lanes, int[] counts) {
    for (int lane = 0; lane < lanes; lane++) {
      counts[lane * size + bin(values[lane])]++;
    }
  }

  double upperEdge(int bin) {
    return upperEdges[bin];
  }

  private int climb(int from, double z) {
    int bin = from;
    while (z >= upperEdges[bin]) {
      bin++;
    }
    return bin;
  }
}
