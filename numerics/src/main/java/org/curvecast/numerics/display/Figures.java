package org.curvecast.numerics.display;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as sentences and column names show them, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Three significant digits, with an exponent only for very large or small numbers. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "an unrepresentable number";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
    if (!plain) {
      int exponent = rounded.precision() - rounded.scale() - 1;
      return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
    return Math.abs(value) < 1e4
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%,d", rounded.longValue());
  }

  /** A number with its unit, if it has one. */
  public static String rounded(double value, String unit) {
    if (unit.isEmpty()) {
      return rounded(value);
    }
    return rounded(value) + (Character.isDigit(unit.charAt(0)) ? " (" + unit + ")" : " " + unit);
  }

  /** Every digit that the number needs, and no trailing zero. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A fraction as a percentage with one decimal. */
  public static String percent(double share) {
    if (!(Math.abs(share) < 1e4)) {
      return rounded(share * 100) + "%";
    }
    return BigDecimal.valueOf(share * 100).setScale(1, RoundingMode.HALF_EVEN).toPlainString()
        + "%";
  }

  /** A count with its noun, such as "1 year" or "2 years". */
  public static String count(long count, String singular, String plural) {
    return count + " " + (count == 1 ? singular : plural);
  }
}
