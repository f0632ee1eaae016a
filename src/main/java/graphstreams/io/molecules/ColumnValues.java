package graphstreams.io.molecules;

import graphstreams.io.text.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the cells of one column are like: a few classes, a measure, or neither. */
final class ColumnValues {
  private static final int MOST_CLASSES = 10;
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "NaN", "nan", "None", "null");

  /** A title whose last word marks an id. */
  private static final String ID =
      "(?i:(.*[\\W_])?([cs]?id|tag|index|no|nsc|cas|key))|.*[a-z]I[Dd]";

  private final Map<String, Long> counts = new TreeMap<>();
  private long filled;
  private long numbers;
  private double last = Double.NaN;

  /** Whether each number so far is one more than the last, as the numbers of rows are. */
  private boolean counting = true;

  void add(String cell) {
    if (MISSING.contains(cell)) {
      return;
    }
    filled++;
    if (counts.size() <= MOST_CLASSES) {
      counts.merge(cell, 1L, Long::sum);
    }
    double number = Numbers.parse(cell);
    if (!Double.isNaN(number)) {
      counting &= numbers++ == 0 || number == last + 1;
      last = number;
    }
  }

  long filled() {
    return filled;
  }

  boolean isClass() {
    return counts.size() >= 2 && counts.size() <= MOST_CLASSES && 2L * counts.size() <= filled;
  }

  boolean isMeasure(String title) {
    return counts.size() >= 2 && numbers >= 0.9 * filled && !counting && !title.matches(ID);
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
