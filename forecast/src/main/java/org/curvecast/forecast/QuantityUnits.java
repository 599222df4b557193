package org.curvecast.forecast;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between units of power or energy that differ by a metric prefix alone. */
final class QuantityUnits {
  private static final String PREFIXES = "kMGTP";
  private static final Pattern POWER = Pattern.compile("([" + PREFIXES + "]?)(Wh|W)p?");

  private QuantityUnits() {}

  /** What to multiply by, if that is certain. */
  static OptionalDouble factor(String from, String to) {
    String source = withoutPerYear(from);
    String target = withoutPerYear(to);
    if (source.equals(target)) {
      return OptionalDouble.of(1);
    }
    Matcher a = POWER.matcher(source);
    Matcher b = POWER.matcher(target);
    return a.matches() && b.matches() && a.group(2).equals(b.group(2))
        ? OptionalDouble.of(Math.pow(1000, thousands(a.group(1)) - thousands(b.group(1))))
        : OptionalDouble.empty();
  }

  private static int thousands(String prefix) {
    return prefix.isEmpty() ? 0 : PREFIXES.indexOf(prefix) + 1;
  }

  private static String withoutPerYear(String unit) {
    return unit.replaceAll("\\s*(/|per )\\s*(yr|year|a)$", "").strip();
  }
}
