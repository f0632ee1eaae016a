package graphstreams.mining.contrast;

import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The classes of a set of graphs, and whether they are names or the values of a measure. */
final class ClassCensus {
  /** Numbers with more different values than this are a measure. */
  private static final int MOST_CLASSES = 24;

  private static final int CLASSES_SHOWN = 8;
  private static final Set<String> MISSING = Set.of("", "?", "na", "n/a", "#n/a", "nan", "null");

  private final List<Graph> classed;
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> largestFirst;
  private final double[] values;

  ClassCensus(List<Graph> graphs) {
    classed = graphs.stream().filter(ClassCensus::hasClass).toList();
    classed.forEach(graph -> counts.merge(classOf(graph), 1, Integer::sum));
    largestFirst =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(Map.Entry::getKey)
            .toList();
    values =
        classed.stream()
            .mapToDouble(graph -> ClassChoice.number(classOf(graph)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
  }

  static boolean hasClass(Graph graph) {
    return !MISSING.contains(classOf(graph).toLowerCase(Locale.ROOT));
  }

  /** Whether some class is a number, and not just a bound. */
  boolean hasNumbers() {
    return counts.keySet().stream().mapToDouble(ClassChoice::farEnd).anyMatch(Double::isFinite);
  }

  List<String> classesOutside(ClassChoice choice) {
    return classed.stream().filter(choice.negate()).map(ClassCensus::classOf).distinct().toList();
  }

  List<String> suggestions() {
    if (isMeasure()) {
      return List.of(">" + text(cut()));
    }
    if (counts.size() == 2) {
      return largestFirst.subList(1, 2);
    }
    return counts.size() < 2 || 2 * counts.size() > classed.size() ? List.of() : largestFirst;
  }

  String describe() {
    if (counts.isEmpty()) {
      return "the input gives no classes (in a table, name their column with -classColumn)";
    }
    if (isMeasure()) {
      return "the values run from "
          + Digits.three(values[0])
          + " to "
          + Digits.three(values[values.length - 1])
          + ", so give a range such as -focus \""
          + suggestions().get(0)
          + "\"";
    }
    return "the classes are "
        + largestFirst.stream()
            .limit(CLASSES_SHOWN)
            .map(name -> name + " (" + Digits.count(counts.getOrDefault(name, 0)) + ")")
            .collect(Collectors.joining(", "))
        + (counts.size() > CLASSES_SHOWN
            ? " and " + Digits.count(counts.size() - CLASSES_SHOWN) + " more"
            : "");
  }

  private boolean isMeasure() {
    long distinct = Arrays.stream(values).distinct().count();
    return hasNumbers()
        && 2 * values.length > classed.size()
        && distinct > 2
        && (distinct > MOST_CLASSES || 2 * distinct > values.length);
  }

  /** The median, in as few digits as split the values nearly as it does; below the greatest. */
  private double cut() {
    int middle = (values.length - 1) / 2;
    while (values[middle] == values[values.length - 1]) {
      middle--;
    }
    double median = values[middle];
    for (int digits = 2; digits < 10; digits++) {
      double round = BigDecimal.valueOf(median).round(new MathContext(digits)).doubleValue();
      if (Math.abs(above(round) - above(median)) * 20 <= above(median)) {
        return round;
      }
    }
    return median;
  }

  private long above(double bound) {
    return Arrays.stream(values).filter(value -> value > bound).count();
  }

  private static String text(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  static String classOf(Graph graph) {
    return ClassChoice.plain(Objects.toString(graph.classLabel(), ""));
  }
}
