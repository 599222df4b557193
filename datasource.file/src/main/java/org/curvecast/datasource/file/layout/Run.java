package org.curvecast.datasource.file.layout;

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

  int last() {
    return places[places.length - 1];
  }

  List<Stamp> stamps() {
    return stamps;
  }
}
