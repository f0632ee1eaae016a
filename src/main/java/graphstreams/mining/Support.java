package graphstreams.mining;

import graphstreams.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/**
 * A number of graphs, given as a share or as a count. Shares are exact decimals: 7% of 100 is 7.
 */
public final class Support {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,18}\\.?\\d{0,30}|\\.\\d{1,30})([eE]-\\d{1,2})?");

  private final BigDecimal amount;
  private final boolean share;

  private Support(BigDecimal amount, boolean share) {
    this.amount = amount;
    this.share = share;
  }

  /**
   * Reads {@code 10%} or {@code 0.1} as a share and {@code 34} as a count. So {@code 1} is one
   * graph, and {@code 1.0} is all of them.
   */
  public static Support parse(String text) {
    String trimmed = text.strip();
    boolean percent = trimmed.endsWith("%");
    String number = percent ? trimmed.substring(0, trimmed.length() - 1).strip() : trimmed;
    if (NUMBER.matcher(number).matches()) {
      BigDecimal value = new BigDecimal(number).movePointLeft(percent ? 2 : 0);
      boolean share = percent || !number.chars().allMatch(Character::isDigit);
      if (!share || value.compareTo(BigDecimal.ONE) <= 0) {
        return new Support(value, share);
      }
    }
    throw new InputException(
        "'" + text + "' is no support: give a share up to 100% (10%, 0.1) or a count (34)");
  }

  /** A count of graphs. */
  public static Support count(long graphs) {
    return parse(Long.toString(graphs));
  }

  public boolean isShare() {
    return share;
  }

  /** As a lower limit among this many graphs: a share is rounded up, and the least is 1. */
  public long atLeast(long graphs) {
    return Math.max(1, of(graphs, RoundingMode.CEILING));
  }

  /** As an upper limit among this many graphs: a share is rounded down. */
  public long atMost(long graphs) {
    return of(graphs, RoundingMode.FLOOR);
  }

  /** The same support as a share, a count being taken out of this many graphs. */
  public Support asShareOf(long graphs) {
    return share
        ? this
        : new Support(amount.divide(BigDecimal.valueOf(graphs), 18, RoundingMode.FLOOR), true);
  }

  private long of(long graphs, RoundingMode rounding) {
    BigDecimal count = share ? amount.multiply(BigDecimal.valueOf(graphs)) : amount;
    return count.setScale(0, rounding).longValue();
  }

  /** A text that {@link #parse} reads as the same support. */
  @Override
  public String toString() {
    return share
        ? amount.movePointRight(2).stripTrailingZeros().toPlainString() + "%"
        : amount.toPlainString();
  }
}
