package org.curvecast.api.data;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Experience Z by year, and how production Q adds to it: Z(t) = retention Z(t-1) + Q(t-lag). The
 * recursion carries the history on into a scenario.
 *
 * @param byYear experience in the unit of production; years with none above zero are not fitted
 * @param retention the share of experience that survives a year: 1 without forgetting
 * @param lag the years before production counts: 0 if experience includes the year's own
 * @param notes what the user should know; the runtime adds the technology's name
 */
public record Experience(
    NavigableMap<Integer, Double> byYear, double retention, int lag, List<String> notes) {
  /**
   * Copies the collections, and checks that every number is in its domain.
   *
   * @param byYear experience in the unit of production; years with none above zero are not fitted
   * @param retention the share of experience that survives a year: 1 without forgetting
   * @param lag the years before production counts: 0 if experience includes the year's own
   * @param notes what the user should know; the runtime adds the technology's name
   */
  public Experience {
    byYear = Collections.unmodifiableNavigableMap(new TreeMap<>(byYear));
    notes = List.copyOf(notes);
    if (!(retention >= 0 && retention <= 1) || lag < 0) {
      throw new IllegalArgumentException("retention must be in [0, 1] and the lag 0 or more");
    }
    if (!byYear.values().stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("experience must be a finite number in every year");
    }
  }
}
