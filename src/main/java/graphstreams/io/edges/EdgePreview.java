package graphstreams.io.edges;

import graphstreams.Internal;
import graphstreams.io.edges.columns.ColumnDoubt;
import graphstreams.io.edges.columns.ColumnGuess;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.TableLayout;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the first rows of an edge list are understood.
 *
 * @param columns those that will be read, or in doubt the likeliest; null if none look like ends
 * @param layout null in doubt
 * @param summary the choice in words, or else the question to the user
 */
@Internal
public record EdgePreview(
    TableLayout table, @Nullable EdgeColumns columns, @Nullable EdgeLayout layout, String summary) {
  private static final int ROWS = 20;
  private static final Set<String> NORMAL =
      Set.of("0", "0.0", "-", "false", "no", "normal", "normal.", "benign", "legit", "licit");

  /** What a column is read as. */
  public enum Role {
    SOURCE,
    TARGET,
    TIME,
    LABEL,
    CLASS,
    WEIGHT,
    UNUSED
  }

  /** The values of {@code -classColumn} and {@code -normal} that mark the file's own outliers. */
  public record Truth(String classColumn, String normalClass) {}

  public static EdgePreview of(EdgeLayout layout) {
    EdgeColumns columns = layout.columns();
    String summary = columns.describe(layout.times().description());
    return new EdgePreview(columns.table(), columns, layout, summary);
  }

  public static EdgePreview of(ColumnDoubt doubt) {
    return new EdgePreview(
        doubt.table(), doubt.likeliest(), null, String.valueOf(doubt.getMessage()));
  }

  /** Whether the file can be read as it is, without asking the user. */
  public boolean isSettled() {
    return layout != null;
  }

  /** Empty if the file has none. */
  public List<String> header() {
    return table.header();
  }

  public List<List<String>> firstRows() {
    return table.rows().stream().limit(ROWS).map(TableLayout.Row::cells).toList();
  }

  /** The role of each column. */
  public List<Role> roles() {
    return IntStream.range(0, Math.max(table.width(), header().size()))
        .mapToObj(this::role)
        .toList();
  }

  private Role role(int column) {
    if (columns == null || !columns.uses(column)) {
      return Role.UNUSED;
    }
    List<Integer> roles =
        List.of(
            columns.source(),
            columns.target(),
            columns.time().columns().contains(column) ? column : -1,
            columns.label(),
            columns.classLabel(),
            columns.weight());
    return Role.values()[roles.indexOf(column)];
  }

  /** The value of {@code -columns} that gives these columns; empty if there are none. */
  public String columnsOption() {
    return columns == null ? "" : columns.option();
  }

  /** Whether the file says, by its names or in words, that its edges have a direction. */
  public boolean suggestsDirection() {
    return statesDirection()
        || (columns != null
            && columns.suggestDirection()
            && types().noneMatch("undirected"::equalsIgnoreCase));
  }

  /** Whether it says so in words, as KONECT and Gephi do. */
  public boolean statesDirection() {
    return (layout != null && layout.konect().isDirected())
        || (types().findAny().isPresent() && types().allMatch("directed"::equalsIgnoreCase));
  }

  private Stream<String> types() {
    int type = table.find(List.of("type"));
    return type < 0 ? Stream.of() : table.cells(type).stream();
  }

  /** Whether the ends seem to be two kinds of vertex, which {@code -bipartite} keeps apart. */
  public boolean suggestsTwoSides() {
    return (layout != null && layout.konect().isBipartite())
        || (columns != null && columns.suggestTwoSides());
  }

  /** A column such as {@code label} or {@code is_fraud} with a class that means normal, or null. */
  public @Nullable Truth likelyTruth() {
    if (columns == null) {
      return null;
    }
    int column = columns.classLabel() >= 0 ? columns.classLabel() : ColumnGuess.likelyClass(table);
    List<String> classes = column < 0 ? List.of() : table.cells(column);
    // Among numbers 0 means normal only if the other class is 1.
    if (classes.stream().anyMatch(cell -> cell.matches("-\\d.*|[2-9].*|1\\d.*"))) {
      return null;
    }
    String name = column < 0 ? "" : columns.optionName(column);
    return classes.stream()
        .filter(cell -> NORMAL.contains(cell.toLowerCase(Locale.ROOT)))
        .findFirst()
        .map(normal -> new Truth(name, normal))
        .orElse(null);
  }
}
