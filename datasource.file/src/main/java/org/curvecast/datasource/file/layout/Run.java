package org.curvecast.datasource.file.layout;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.datasource.file.cell.Stamp;

/** The rows of a long table, or the columns of a wide one, that a trace passes, and their times. */
final class Run {
  private final int[] places;
  private final List<Stamp> stamps;

  Run(int[] places, List<Stamp> stamps) {
    this.places = places;
    this.stamps = stamps;
  }

  int[] places() {
    return places;
  }

  /** The run through some of its places, counted from 0. */
  Run part(int[] indices) {
    int[] chosen = new int[indices.length];
    List<Stamp> times = new ArrayList<>(indices.length);
    for (int i = 0; i < indices.length; i++) {
      chosen[i] = places[indices[i]];
      times.add(stamps.get(indices[i]));
    }
    return new Run(chosen, times);
  }

  int last() {
    return places[places.length - 1];
  }

  List<Stamp> stamps() {
    return stamps;
  }
}
