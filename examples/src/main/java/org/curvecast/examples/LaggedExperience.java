package org.curvecast.examples;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.Parameter;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.ExperienceRule;
import org.curvecast.api.data.Series;
import org.osgi.service.component.annotations.Component;

/**
 * Production takes some years to become experience: Z(t) = Z(t-1) + Q(t-lag). Before the record,
 * production is taken to have grown at its average rate since, so a lag of 1 is the rule {@code
 * inferred}.
 */
@Component
public final class LaggedExperience implements ExperienceRule {
  private static final Parameter<Integer> LAG =
      Parameter.integer("lag", "The years before production counts as experience.")
          .withDefault("2")
          .where(years -> years >= 0 && years <= 50, "from 0 to 50");

  @Override
  public String name() {
    return "lagged";
  }

  @Override
  public String description() {
    return "Production counts as experience after --lag years.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LAG);
  }

  @Override
  public Experience experience(Series series, Options options) {
    NavigableMap<Integer, Double> production = series.production();
    if (production.size() < 2
        || production.containsValue(0.0)
        || growth(production.firstEntry(), production.lastEntry()) <= 1) {
      throw new CurvecastException(
          "the rule lagged needs production that is above zero and grew. Try another rule.");
    }
    int lag = options.get(LAG);
    int first = production.firstKey();
    double growth = growth(production.firstEntry(), production.lastEntry());
    double total = production.firstEntry().getValue() / (growth - 1);
    NavigableMap<Integer, Double> experience = new TreeMap<>(Map.of(first + lag - 1, total));
    for (int year = first; year <= production.lastKey(); year++) {
      total += inYear(production, year);
      experience.put(year + lag, total);
    }
    List<String> notes =
        production.lastKey() - first < production.size()
            ? List.of()
            : List.of("years without production were interpolated in logs.");
    return new Experience(
        experience.subMap(first, true, production.lastKey(), true), 1, lag, notes);
  }

  private static double inYear(NavigableMap<Integer, Double> production, int year) {
    Map.Entry<Integer, Double> before = production.floorEntry(year);
    int since = year - before.getKey();
    return since == 0
        ? before.getValue()
        : before.getValue() * Math.pow(growth(before, production.ceilingEntry(year)), since);
  }

  /** The yearly factor that leads from one year's production to another's. */
  private static double growth(Map.Entry<Integer, Double> from, Map.Entry<Integer, Double> to) {
    return Math.pow(to.getValue() / from.getValue(), 1.0 / (to.getKey() - from.getKey()));
  }
}
