package graphstreams.sketch;

import graphstreams.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as descriptions, summaries and reports show them, the same in every locale. */
@Internal
public final class Digits {
  private Digits() {}

  /** A count, its thousands set apart by commas. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A finite number to three significant digits, without exponent or trailing zeros. */
  public static String three(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
