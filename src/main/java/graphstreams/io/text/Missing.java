package graphstreams.io.text;

import graphstreams.Internal;
import java.util.Set;

/** The marks that R, pandas, databases, spreadsheets and logs write for a missing value. */
@Internal
public final class Missing {
  private static final int LONGEST = 7;
  private static final Set<String> MARKS =
      Set.of(
          "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "null", "NULL", "None", "\\N", "-", "?",
          "(empty)");

  private Missing() {}

  public static boolean isMark(String cell) {
    return cell.length() <= LONGEST && MARKS.contains(cell);
  }
}
