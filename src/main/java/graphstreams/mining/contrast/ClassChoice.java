package graphstreams.mining.contrast;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The graphs whose class is in a list. A class written {@code 1.0} is the class {@code 1}. An item
 * may also be a range of numbers: {@code <-4}, {@code <=5}, {@code >7}, {@code >=7} or {@code
 * 2..4}, which includes its ends. A class such as {@code >10000} is in a range if all that it may
 * stand for is.
 */
@Internal
public final class ClassChoice implements Predicate<Graph> {
  private static final Pattern WHOLE = Pattern.compile("^(-?\\d+)\\.0+$");
  private static final String DIGITS = "([-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d+)?)";
  private static final Pattern NUMBER = Pattern.compile(DIGITS);
  private static final Pattern BOUND = Pattern.compile("([<>]=?)\\s*" + DIGITS);
  private static final Pattern SPAN = Pattern.compile(DIGITS + "\\s*\\.\\.\\s*" + DIGITS);

  private final Set<String> classes = new TreeSet<>();
  private final Set<String> named = new TreeSet<>();
  private final List<DoublePredicate> ranges = new ArrayList<>();

  public ClassChoice(String commaSeparated) {
    // A class may have a comma in its name.
    classes.add(plain(commaSeparated));
    for (String item : commaSeparated.split(",", -1)) {
      classes.add(plain(item));
      Matcher bound = BOUND.matcher(item.strip());
      Matcher span = SPAN.matcher(item.strip());
      if (bound.matches()) {
        ranges.add(beyond(bound.group(1), number(bound.group(2))));
      } else if (span.matches()) {
        double one = number(span.group(1));
        double other = number(span.group(2));
        ranges.add(value -> value >= Math.min(one, other) && value <= Math.max(one, other));
      } else {
        named.add(plain(item));
      }
    }
  }

  @Override
  public boolean test(Graph graph) {
    String label = graph.classLabel();
    return label != null && takes(label);
  }

  /** Whether this class is chosen. */
  public boolean takes(String label) {
    return classes.contains(plain(label))
        || ranges.stream()
            .anyMatch(range -> range.test(number(label)) && range.test(farEnd(label)));
  }

  /** Whether a class is a number, or a bound such as {@code >10000}, that no range reaches. */
  boolean rulesOut(String label) {
    double near = number(label);
    double far = farEnd(label);
    return !Double.isNaN(near)
        && ranges.stream().noneMatch(range -> range.test(near) || range.test(far));
  }

  /** The classes of the list that none of these graphs has, sorted. */
  public List<String> missingFrom(List<Graph> graphs) {
    Set<String> missing = new TreeSet<>(named);
    graphs.stream()
        .map(Graph::classLabel)
        .filter(Objects::nonNull)
        .distinct()
        .filter(label -> classes.contains(plain(label)))
        .flatMap(label -> Arrays.stream(label.split(",", -1)))
        .forEach(label -> missing.remove(plain(label)));
    return List.copyOf(missing);
  }

  public boolean hasRange() {
    return !ranges.isEmpty();
  }

  /**
   * The number that a class spells, with a decimal point or comma; the nearest to its bound; or
   * NaN.
   */
  static double number(String label) {
    String text = label.strip();
    if (NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher bound = BOUND.matcher(text);
    if (!bound.matches()) {
      return Double.NaN;
    }
    double value = number(bound.group(2));
    return bound.group(1).endsWith("=") ? value : Math.nextAfter(value, farEnd(text));
  }

  /** The other end of what a class may stand for. */
  static double farEnd(String label) {
    String text = label.strip();
    return text.startsWith(">")
        ? Double.POSITIVE_INFINITY
        : text.startsWith("<") ? Double.NEGATIVE_INFINITY : number(text);
  }

  static String plain(String label) {
    return WHOLE.matcher(label.strip()).replaceFirst("$1");
  }

  private static DoublePredicate beyond(String sign, double bound) {
    return switch (sign) {
      case "<" -> value -> value < bound;
      case "<=" -> value -> value <= bound;
      case ">" -> value -> value > bound;
      default -> value -> value >= bound;
    };
  }
}
