package graphstreams.io.text;

import graphstreams.Internal;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A record whose quoted cells hold line breaks.
 *
 * @param moreLines how many lines it takes after its first
 */
@Internal
public record QuotedBreaks(String text, int moreLines) {
  /**
   * The record that starts with this line, or null if the line is a record of its own. So is a line
   * whose quote is never closed properly, which keeps a broken row from costing those after it.
   *
   * @param following gives the lines after the first, from 0, and null past the last
   */
  static @Nullable QuotedBreaks from(
      String line, char separator, IntFunction<@Nullable String> following) {
    if (!hasOddQuotes(line) || new Cells(separator).split(line)) {
      return null;
    }
    StringBuilder record = new StringBuilder(line);
    for (int i = 0; record.length() < Lines.MAX_LINE_BYTES; i++) {
      String more = following.apply(i);
      if (more == null) {
        break;
      }
      record.append('\n').append(more);
      if (hasOddQuotes(more)) {
        String text = record.toString();
        return new Cells(separator).split(text) ? new QuotedBreaks(text, i + 1) : null;
      }
    }
    return null;
  }

  public static boolean hasOddQuotes(String line) {
    boolean odd = false;
    for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      odd = !odd;
    }
    return odd;
  }
}
