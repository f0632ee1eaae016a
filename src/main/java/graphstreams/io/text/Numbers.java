package graphstreams.io.text;

import graphstreams.Internal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as tables hold them. */
@Internal
public final class Numbers {
  private static final int MOST_EXACT_DIGITS = 18;

  private Numbers() {}

  /** The value of a run of digits, or -1 if it is anything else or too long. */
  public static long whole(String text, int from, int to) {
    if (from == to || to - from > MOST_EXACT_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      if (!isDigit(text.charAt(i))) {
        return -1;
      }
      value = 10 * value + text.charAt(i) - '0';
    }
    return value;
  }

  public static long whole(String text) {
    return whole(text, 0, text.length());
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /**
   * A finite number, or NaN. A decimal comma and groups of thousands are read where they can mean
   * nothing else, so {@code 1,5} and {@code 1,234,567} are numbers and {@code 1,234} is not.
   */
  public static double parse(String text) {
    long whole = whole(text);
    if (whole >= 0) {
      return (double) whole;
    }
    if (text.isEmpty()
        || text.length() > 64
        || text.charAt(0) > '9'
        || !isDigit(text.charAt(text.length() - 1))) {
      return Double.NaN;
    }
    String plain = text;
    if (!Forms.PLAIN.matcher(text).matches()) {
      Matcher grouped = Forms.GROUPED.matcher(text);
      if (grouped.matches()) {
        plain = text.replace(grouped.group(1), "").replace(',', '.');
      } else if (Forms.COMMA.matcher(text).matches() && !Forms.EITHER.matcher(text).matches()) {
        plain = text.replace(',', '.');
      } else {
        return Double.NaN;
      }
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Compiled on first use, which most files never come to. */
  private static final class Forms {
    static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+|\\d*\\.\\d+)([eE][-+]?\\d+)?");
    static final Pattern COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
    static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    static final Pattern GROUPED =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}([,.' \\u00a0\\u202f])\\d{3}(\\1\\d{3})+((?!\\1)[.,]\\d+)?");
  }
}
