package org.curvecast.api.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.curvecast.api.CurvecastException;

/**
 * A technology known by published parameters, without its history.
 *
 * @param technology its name
 * @param units its units
 * @param values by the names of the paper's Table 1 ({@code T, mu, K, g, sigma_q, r, sigma_x,
 *     omega, sigma_eta, rho}), {@code theta} and {@code omega_se}; any may be absent
 */
public record Published(String technology, Units units, Map<String, Double> values) {
  /**
   * Copies the values, and checks that each lies in its domain.
   *
   * @param technology its name
   * @param units its units
   * @param values by the names of the paper's Table 1 ({@code T, mu, K, g, sigma_q, r, sigma_x,
   *     omega, sigma_eta, rho}), {@code theta} and {@code omega_se}; any may be absent
   */
  public Published {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    for (Map.Entry<String, Double> entry : values.entrySet()) {
      double value = entry.getValue();
      String requirement =
          switch (entry.getKey()) {
            case "T" ->
                value >= 3 && value <= 9999 && value == Math.rint(value)
                    ? ""
                    : "a whole number of years from 3 to 9999";
            case "K", "sigma_q", "sigma_x", "sigma_eta", "omega_se" ->
                value >= 0 ? "" : "zero or more";
            case "r", "g", "mu" ->
                Math.abs(value) <= 3 ? "" : "a yearly log change between -3 and 3 (0.2, not 20)";
            case "rho", "theta" -> Math.abs(value) <= 1 ? "" : "between -1 and 1";
            default -> "";
          };
      if (!Double.isFinite(value) || !requirement.isEmpty()) {
        throw new CurvecastException(
            technology
                + ": the parameter "
                + entry.getKey()
                + " must be "
                + (requirement.isEmpty() ? "a finite number" : requirement)
                + ". Correct the table.");
      }
    }
  }

  /**
   * {@return a parameter, if it was published}
   *
   * @param name its column in Table 1
   */
  public OptionalDouble find(String name) {
    Double value = values.get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * {@return a parameter}
   *
   * @param name its column in Table 1
   * @throws CurvecastException if it was not published
   */
  public double get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new CurvecastException(
                    "the parameter table has no " + name + ". Add that column."));
  }
}
