package org.curvecast.datasource.file.meaning;

import java.util.List;
import java.util.Optional;
import org.curvecast.datasource.file.cell.Role;

/**
 * Measures that go together: a cost, yearly production and cumulative production, or some of them.
 *
 * @param name tells its series from those of other picks; empty if there are none
 */
record Pick(String name, List<Measure> measures) {
  Optional<Measure> find(Role role) {
    return measures.stream().filter(measure -> measure.role() == role).findFirst();
  }
}
