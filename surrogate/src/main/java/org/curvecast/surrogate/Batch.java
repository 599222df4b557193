package org.curvecast.surrogate;

/** The running totals of a batch of replicates, each in its own lane. */
final class Batch {
  /** Wide enough to repay a vector loop's set-up, and narrow enough to stay in cache. */
  static final int LANES = 1024;

  static final int BINS = 20;

  /** The sum of squared normalized errors, by horizon less one and then lane. */
  final double[][] squares;

  /** The count of errors in each PIT bin, at lane * BINS + bin. */
  final int[] bins = new int[LANES * BINS];

  /** Working space, which each technology in turn overwrites. */
  final LaneFit fit = new LaneFit();

  final double[] scratch = new double[LANES];
  private double[][] changes = new double[0][];

  Batch(int horizons) {
    squares = new double[horizons][LANES];
  }

  /** Working space for simulated changes, by step and then lane. */
  double[][] changes(int steps) {
    if (changes.length < steps) {
      changes = new double[steps][LANES];
    }
    return changes;
  }
}
