package org.curvecast.api.data;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Future deployment under one scenario, as a file gives it.
 *
 * @param scenario the scenario's name
 * @param technology the technology it is for; empty if the file names none
 * @param cumulative whether the values are cumulative, not yearly, production
 * @param unit the unit of the values; empty if unknown
 * @param values by year; years may be missing
 */
public record Deployment(
    String scenario,
    String technology,
    boolean cumulative,
    String unit,
    NavigableMap<Integer, Double> values) {
  /**
   * Copies the values.
   *
   * @param scenario the scenario's name
   * @param technology the technology it is for; empty if the file names none
   * @param cumulative whether the values are cumulative, not yearly, production
   * @param unit the unit of the values; empty if unknown
   * @param values by year; years may be missing
   */
  public Deployment {
    values = Collections.unmodifiableNavigableMap(new TreeMap<>(values));
  }
}
