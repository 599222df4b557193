package org.curvecast.surrogate;

import java.util.List;

/**
 * How far a PIT histogram is from flat. D is the empirical less the uniform distribution function
 * at the inner edges. Whole numbers, D times n times the bins, keep ties exact.
 */
record PitDistance(long sum, double sumOfSquares, long max, double unit) {
  static final List<String> NAMES = List.of("sum_abs", "sum_squares", "max_abs");

  /** Of the histogram that starts at an offset in an array of counts. */
  static PitDistance of(int[] counts, int offset, int bins) {
    long n = 0;
    for (int bin = 0; bin < bins; bin++) {
      n += counts[offset + bin];
    }
    long below = 0;
    long sum = 0;
    double squares = 0;
    long max = 0;
    for (int edge = 1; edge < bins; edge++) {
      below += counts[offset + edge - 1];
      long gap = Math.abs(below * bins - n * edge);
      sum += gap;
      squares += (double) gap * gap;
      max = Math.max(max, gap);
    }
    return new PitDistance(sum, squares, max, (double) n * bins);
  }

  /** Sum |D|, sum D^2 and max |D|, in the order of {@link #NAMES}. */
  double[] statistics() {
    return new double[] {sum / unit, sumOfSquares / (unit * unit), max / unit};
  }
}
