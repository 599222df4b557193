package org.curvecast.examples;

import org.curvecast.api.model.History;

/** Made-up histories with uneven growth of experience. */
final class Histories {
  static final double[] EXPERIENCE = {10, 14, 25, 31, 58, 70, 131, 160};
  static final double[] COSTS = {100, 93, 74, 72, 55, 53, 41, 40};
  static final int[] WITH_GAP = {2000, 2001, 2002, 2003, 2006, 2007, 2008, 2009};

  private Histories() {}

  static History of(double[] costs) {
    return History.of("Widget", WITH_GAP, costs).withExperience(EXPERIENCE);
  }
}
