package graphstreams.io.edges.columns;

import graphstreams.Internal;
import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of an edge list is which, counted from 0; -1 for one that is absent. */
@Internal
public record EdgeColumns(
    TableLayout table,
    int source,
    int target,
    TimeCell time,
    int label,
    int classLabel,
    int weight,
    Basis basis) {
  public static final List<String> SOURCE_NAMES = Vocabulary.SOURCE_NAMES;
  public static final List<String> TARGET_NAMES = Vocabulary.TARGET_NAMES;

  private static final int MOST_UNUSED = 10;

  /** Without a header, so many unused columns of numbers may still be weights or ratings. */
  private static final int MOST_BARE_NUMBERS = 2;

  private static final double SAME_VALUES = 0.75;

  /** What the choice of the two ends rests on. */
  public enum Basis {
    /** The user's {@code -columns}. */
    GIVEN,
    /** Their names are counterparts. */
    NAMES,
    /** Both hold network, mail or wallet addresses. */
    ADDRESSES,
    /** They share their values. */
    VALUES,
    /** They are the only two that can be ends, or two of one kind that stand first. */
    PLACE,
    DOUBTFUL
  }

  public static boolean hasVertexNames(TableLayout.Row row) {
    return TableLayout.find(row.cells(), SOURCE_NAMES) >= 0
        && TableLayout.find(row.cells(), TARGET_NAMES) >= 0;
  }

  public boolean isTimed() {
    return !time.columns().isEmpty();
  }

  /** Whether the ends are clear, and no column is left that could hold times. */
  public boolean lackOnlyTimes() {
    return !isTimed()
        && (basis == Basis.NAMES || basis == Basis.VALUES || basis == Basis.ADDRESSES)
        && (weight < 0 || !table.header().isEmpty())
        && Column.allOf(table).stream()
            .allMatch(
                column ->
                    uses(column.index)
                        || column.distinct() <= 1
                        || (column.isAttribute() && !column.heading.has(Vocabulary.TIME)));
  }

  public boolean uses(int column) {
    return List.of(source, target, label, classLabel, weight).contains(column)
        || time.columns().contains(column);
  }

  /** Whether the names of the ends say that an edge leads from one to the other. */
  public boolean suggestDirection() {
    return heading(target).side() > 0 && heading(source).side() <= 0;
  }

  /** Whether the ends are named as people and things, such as users and items. */
  public boolean suggestTwoSides() {
    return heading(source).has(Vocabulary.ACTOR)
        && !heading(source).has(Vocabulary.THING)
        && heading(target).has(Vocabulary.THING);
  }

  /** Whether the target's name is a plural, such as {@code recipients}. */
  public boolean suggestLists() {
    return heading(target)
        .key()
        .matches(
            ".*(recipient|receiver|target|mention|tag|id|user|author|member|participant|attendee)s");
  }

  /**
   * An end whose numbers may as well be measurements, such as sales or temperatures; or -1. They
   * are fractions, or nothing but their place or a few shared values makes them vertices.
   */
  public int measuredEnd() {
    List<Column> all = Column.allOf(table);
    if (basis == Basis.GIVEN || Math.max(source, target) >= all.size()) {
      return -1;
    }
    long others = all.stream().filter(column -> !uses(column.index) && column.isNumeric()).count();
    boolean doubtful =
        table.header().isEmpty()
            ? others > MOST_BARE_NUMBERS
            : others > 0 || all.get(source).likeness(all.get(target)) < SAME_VALUES;
    return Stream.of(all.get(target), all.get(source))
        .filter(
            end ->
                end.kind() == Column.Kind.FRACTION
                    || (end.isNumeric() && basis != Basis.NAMES && doubtful))
        .filter(end -> !end.heading.namesVertices())
        .mapToInt(end -> end.index)
        .findFirst()
        .orElse(-1);
  }

  private Heading heading(int column) {
    return Heading.of(column < table.header().size() ? table.header().get(column) : "");
  }

  /** The value of {@code -columns} that gives these columns, safe to paste into a command. */
  public String option() {
    List<String> names = new ArrayList<>(List.of(optionName(source), optionName(target)));
    if (isTimed()) {
      names.add(
          time.columns().stream()
              .limit(time.inParts() ? time.columns().size() : 1)
              .map(this::optionName)
              .collect(Collectors.joining("+")));
    }
    if (isTimed() && label >= 0) {
      names.add(optionName(label));
    }
    return String.join(",", names);
  }

  /** A column's name if that needs no quotes and is no other's, or else its number. */
  public String optionName(int column) {
    String name = column < table.header().size() ? table.header().get(column) : "";
    return name.matches("[A-Za-z_][\\w.]*") && table.header().indexOf(name) == column
        ? name
        : String.valueOf(column + 1);
  }

  /** The choice in words, given how the times are written. */
  public String describe(String times) {
    List<String> unused =
        IntStream.range(0, table.width()).filter(c -> !uses(c)).mapToObj(table::nameOf).toList();
    return "edges from "
        + table.describe(source)
        + " to "
        + table.describe(target)
        + (isTimed() ? ", times in " + time.describe(table) + " (" + times + ")" : "")
        + (label < 0 ? "" : ", labels in " + table.describe(label))
        + (classLabel < 0 ? "" : ", classes in " + table.describe(classLabel))
        + (weight < 0 ? "" : ", weights in " + table.describe(weight))
        + (unused.isEmpty() || unused.size() > MOST_UNUSED
            ? ""
            : "; unused: " + String.join(", ", unused));
  }
}
