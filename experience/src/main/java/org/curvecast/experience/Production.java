package org.curvecast.experience;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Names;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.Series;
import org.curvecast.numerics.Regression;
import org.curvecast.numerics.YearlyValues;
import org.curvecast.numerics.display.Figures;

/**
 * A series' production in every year from its first figure to its last.
 *
 * @param byYear with missing years interpolated in logs
 * @param notes on the interpolation, if there was any
 */
record Production(NavigableMap<Integer, Double> byYear, List<String> notes) {
  static Production of(Series series, String rule) {
    NavigableMap<Integer, Double> known = series.production();

    if (known.isEmpty()) {
      throw new CurvecastException(
          series.cumulative().isEmpty()
              ? "it has costs only. Add production or cumulative production (--experience-data joins"
                  + " a second file), or use --model moore."
              : "the rule '"
                  + rule
                  + "' needs yearly production, and there is none. Use --experience"
                  + " reported.");
    }
    NavigableMap<Integer, Double> filled = YearlyValues.interpolated(known);
    List<String> missing =
        filled.keySet().stream()
            .filter(year -> !known.containsKey(year))
            .map(String::valueOf)
            .toList();
    return new Production(
        filled,
        missing.isEmpty()
            ? List.of()
            : List.of(
                "production is missing in "
                    + Names.list(missing)
                    + " and was interpolated in logs."));
  }

  /**
   * Z(first) = Q(first) / (g_d + d), then Z(t+1) = (1 - d) Z(t) + Q(t): the stock that steady
   * growth at the observed rate g_d would have left, and what production adds to it.
   */
  Experience stock(double depreciation) {
    Map.Entry<Integer, Double> first =
        byYear.entrySet().stream()
            .filter(year -> year.getValue() > 0)
            .findFirst()
            .orElseGet(byYear::firstEntry);
    NavigableMap<Integer, Double> producing = byYear.tailMap(first.getKey(), true);
    Map.Entry<Integer, Double> last = byYear.lastEntry();
    if (producing.size() < 2) {
      throw new CurvecastException(
          "the series is too short: production is known for "
              + first.getKey()
              + " alone, so its growth is unknown. Add years, or give a cumulative column.");
    }
    double growth =
        Math.expm1(Math.log(last.getValue() / first.getValue()) / (producing.size() - 1));
    if (!(growth + depreciation > Regression.NO_VARIATION)) {
      throw new CurvecastException(
          "production does not grow ("
              + Figures.rounded(first.getValue())
              + " in "
              + first.getKey()
              + ", "
              + Figures.rounded(last.getValue())
              + " in "
              + last.getKey()
              + "), so earlier experience cannot be inferred. Use --experience reported, --experience"
              + " summed with --initial, other years with --from and --to, or --model moore.");
    }
    double stock = first.getValue() / (growth + depreciation);
    NavigableMap<Integer, Double> experience = new TreeMap<>(Map.of(first.getKey(), stock));
    for (Map.Entry<Integer, Double> year : producing.entrySet()) {
      stock = (1 - depreciation) * stock + year.getValue();
      experience.put(year.getKey() + 1, stock);
    }
    return new Experience(experience, 1 - depreciation, 1, notes);
  }
}
