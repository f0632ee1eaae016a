package graphstreams.io.molecules;

import graphstreams.io.text.DateText;
import graphstreams.io.text.Missing;
import graphstreams.io.text.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What the cells of one column are like: a few classes, a measure, or neither. */
final class ColumnValues {
  private static final int MOST_CLASSES = 10;

  private static final String WHEN =
      "(?i)(?!.*expir)(.*[\\W_])?(\\w*date|year|timestamp|created|registered)([\\W_].*)?";
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d(\\.0)?");

  /** A title whose last word marks an id. */
  private static final String ID =
      "(?i:(.*[\\W_])?([cs]?id|tag|index|no|nsc|cas|key))|.*[a-z]I[Dd]";

  /** A measurement beyond the range of an assay, such as {@code >10000}. */
  private static final Pattern BOUND = Pattern.compile("[<>]=?\\s*-?[\\d.,]+");

  private final Map<String, Long> counts = new TreeMap<>();
  private long filled;
  private long numbers;
  private long bounds;
  private double last = Double.NaN;

  /** Whether each number so far is one more than the last, as the numbers of rows are. */
  private boolean counting = true;

  // Whether each cell so far is a time of this form.
  private boolean years = true;
  private boolean dayFirst = true;
  private boolean monthFirst = true;
  private boolean needsOrder;

  void add(String cell) {
    if (cell.isEmpty() || Missing.isMark(cell)) {
      return;
    }
    filled++;
    if (counts.size() <= MOST_CLASSES) {
      counts.merge(cell, 1L, Long::sum);
    }
    years = years && YEAR.matcher(cell).matches();
    dayFirst = dayFirst && !Double.isNaN(DateText.parse(cell, true));
    monthFirst = monthFirst && !Double.isNaN(DateText.parse(cell, false));
    needsOrder = needsOrder || ((dayFirst || monthFirst) && DateText.needsOrder(cell));
    double number = Numbers.parse(cell);
    if (!Double.isNaN(number)) {
      counting &= numbers++ == 0 || number == last + 1;
      last = number;
    } else if (BOUND.matcher(cell).matches()) {
      bounds++;
    }
  }

  long filled() {
    return filled;
  }

  boolean isClass() {
    return counts.size() >= 2 && counts.size() <= MOST_CLASSES && 2L * counts.size() <= filled;
  }

  /**
   * Whether these are years or dates under a title that says so.
   *
   * @param searched whether the reader looks through the whole file to tell day from month
   */
  boolean isTime(String title, boolean searched) {
    boolean dates = needsOrder ? searched && dayFirst != monthFirst : dayFirst;
    return (years || dates) && counts.size() > 2 && title.matches(WHEN);
  }

  boolean isMeasure(String title) {
    return counts.size() >= 2
        && numbers + bounds >= 0.9 * filled
        && !counting
        && !title.matches(ID);
  }

  /** The commonest first. */
  Map<String, Long> counts() {
    Map<String, Long> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEach(count -> sorted.put(count.getKey(), count.getValue()));
    return Collections.unmodifiableMap(sorted);
  }
}
