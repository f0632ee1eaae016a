package graphstreams.io.text;

import graphstreams.Internal;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a column writes its amounts, which may have a currency sign and groups of thousands.
 *
 * @param decimalComma whether a cell shows that a comma marks the decimals, so 1,234 is below 2
 */
@Internal
public record Amounts(boolean decimalComma) {
  /** Sums of larger amounts, and their squares, could overflow. */
  private static final double MOST = 1e100;

  private static final Pattern DECORATION = Pattern.compile("[\\p{Sc}\\h']");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?([\\d.]+,(\\d\\d?|\\d{4,})|(0|[\\d.]{4,}),\\d{3})");
  private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?\\d{1,3}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");

  public static Amounts of(List<String> cells) {
    return new Amounts(
        cells.stream().anyMatch(cell -> DECIMAL_COMMA.matcher(bare(cell)).matches()));
  }

  /** A cell's amount, or NaN. */
  public double parse(String cell) {
    double value = decimalComma ? Double.NaN : Numbers.parse(cell);
    if (Double.isNaN(value)) {
      String text = bare(cell);
      if ((decimalComma ? POINT_GROUPS : COMMA_GROUPS).matcher(text).matches()) {
        text = text.replace(decimalComma ? "." : ",", "");
      }
      value = Numbers.parse(decimalComma ? text.replace(',', '.') : text);
    }
    return Math.abs(value) <= MOST ? value : Double.NaN;
  }

  private static String bare(String cell) {
    return DECORATION.matcher(cell).replaceAll("");
  }
}
