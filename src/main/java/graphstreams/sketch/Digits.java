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

  /** A count with its noun: "1 edge", "1,200 edges". */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** A finite amount: whole from 100 on, with an exponent if extreme, and else to three digits. */
  public static String amount(double value) {
    double size = Math.abs(value);
    if (size >= 100 && size < 1e15) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
    return size < 1e-6 || size >= 1e15 ? rounded.toString() : rounded.toPlainString();
  }

  /** A finite number to three significant digits, without exponent or trailing zeros. */
  public static String three(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
