package graphstreams.io.edges.columns;

import graphstreams.io.text.DateText;
import graphstreams.io.text.Missing;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column's name, and what its first values show. */
final class Column {
  /** A column with no more values than this, each of them often, holds categories. */
  static final int FEW = 12;

  private static final int CELLS_FOR_KIND = 60;
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+(\\.0)?");
  private static final Pattern IP =
      Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}([:.]\\d+)?|(?=.*::|(.*:){7})[\\p{XDigit}:]{3,39}");
  private static final Pattern HASH = Pattern.compile("(0x)?\\p{XDigit}{20,}");

  enum Kind {
    EMPTY,
    WHOLE,
    FRACTION,
    DATE,
    CLOCK,
    IP,
    MAIL,
    HASH,
    TEXT
  }

  final int index;
  final Heading heading;

  /** Without those that are empty or mark a missing value. */
  final List<String> cells;

  private final boolean named;
  private final Map<String, Integer> counts = new HashMap<>();
  private @Nullable Kind kind;
  private double @Nullable [] numbers;

  private Column(TableLayout table, int index) {
    this.index = index;
    named = index < table.header().size();
    heading = Heading.of(named ? table.header().get(index) : "");
    cells = new ArrayList<>(table.cells(index));
    cells.removeIf(Missing::isMark);
    cells.forEach(cell -> counts.merge(plain(cell), 1, Integer::sum));
  }

  static List<Column> allOf(TableLayout table) {
    return IntStream.range(0, Math.max(table.width(), table.header().size()))
        .mapToObj(index -> new Column(table, index))
        .toList();
  }

  private static String plain(String cell) {
    return cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
  }

  boolean isNamed() {
    return named;
  }

  /** Whether the name says that this is neither an end nor a time. */
  boolean isAttribute() {
    return named && heading.isAttribute();
  }

  boolean mostly(Predicate<String> test) {
    return TimeFormat.mostly(cells, test);
  }

  /** The kind of most values, but that one fraction in ten makes all numbers fractions. */
  Kind kind() {
    if (kind == null) {
      Map<Kind, Integer> seen = new EnumMap<>(Map.of(Kind.EMPTY, 0, Kind.FRACTION, 0));
      int step = 1 + cells.size() / CELLS_FOR_KIND;
      for (int i = 0; i < cells.size(); i += step) {
        seen.merge(kindOf(cells.get(i)), 1, Integer::sum);
      }
      kind = Collections.max(seen.entrySet(), Map.Entry.comparingByValue()).getKey();
      if (kind == Kind.WHOLE && 10 * step * seen.getOrDefault(Kind.FRACTION, 0) > cells.size()) {
        kind = Kind.FRACTION;
      }
    }
    return kind;
  }

  private static Kind kindOf(String cell) {
    if (WHOLE.matcher(cell).matches()) {
      return Kind.WHOLE;
    } else if (cell.length() < 50 && IP.matcher(cell).matches()) {
      return Kind.IP;
    } else if (!Double.isNaN(Numbers.parse(cell))) {
      return Kind.FRACTION;
    } else if (DateText.looksLikeDate(cell)) {
      return Kind.DATE;
    } else if (TimeFormat.isClock(cell)) {
      return Kind.CLOCK;
    } else if (cell.indexOf('@') > 0) {
      return Kind.MAIL;
    }
    return HASH.matcher(cell).matches() ? Kind.HASH : Kind.TEXT;
  }

  boolean isNumeric() {
    return kind() == Kind.WHOLE || kind() == Kind.FRACTION;
  }

  /** Whether the values could be the names of vertices. */
  boolean holdsNames() {
    return !List.of(Kind.EMPTY, Kind.FRACTION, Kind.DATE, Kind.CLOCK).contains(kind());
  }

  int distinct() {
    return counts.size();
  }

  boolean hasFewValues() {
    return distinct() <= FEW && cells.size() >= 3 * distinct();
  }

  /** Few values in no order. A list that is sorted by source has few sources too, but in runs. */
  boolean isCategory() {
    long runs =
        IntStream.range(1, cells.size())
            .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
            .count();
    return hasFewValues() && runs > 2L * distinct();
  }

  /** Whether no value comes twice, in enough rows to tell. */
  boolean isUnique() {
    return cells.size() > FEW && distinct() == cells.size();
  }

  /** Whether the values count the rows. */
  boolean isCounter() {
    double[] values = numbers();
    return values.length > 2
        && IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
  }

  double[] numbers() {
    if (numbers == null) {
      numbers = cells.stream().mapToDouble(Numbers::parse).filter(x -> !Double.isNaN(x)).toArray();
    }
    return numbers;
  }

  /** The share of rows whose value the other column has too, in the column where that is less. */
  double overlap(Column other) {
    return Math.min(shareIn(other), other.shareIn(this));
  }

  /** The overlap, less for numbers of which one column reaches much further than the other. */
  double likeness(Column other) {
    double overlap = overlap(other);
    if (overlap == 0 || kind() != Kind.WHOLE || other.kind() != Kind.WHOLE) {
      return overlap;
    }
    double mine = reach();
    double theirs = other.reach();
    return overlap * Math.min(mine, theirs) / Math.max(mine, theirs);
  }

  private double reach() {
    return 1 + Arrays.stream(numbers()).map(Math::abs).max().orElse(0);
  }

  private double shareIn(Column other) {
    int shared = 0;
    for (Map.Entry<String, Integer> value : counts.entrySet()) {
      shared += other.counts.containsKey(value.getKey()) ? value.getValue() : 0;
    }
    return (double) shared / Math.max(1, cells.size());
  }

  /** How many different values the two columns have between them. */
  int distinctWith(Column other) {
    return distinct() + other.distinct() - distinctIn(other);
  }

  int distinctIn(Column other) {
    return (int) counts.keySet().stream().filter(other.counts::containsKey).count();
  }
}
