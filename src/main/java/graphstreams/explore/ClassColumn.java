package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.molecules.MoleculePreview.Column;
import graphstreams.mining.contrast.ClassChoice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the column of a molecule table that says what was measured. */
@Internal
public final class ClassColumn {
  private static final Pattern OUTCOME =
      word(
          "activ\\w*|class|label|target|outcome|tox\\w*|mutagen\\w*|solub\\w*|logs|p?[ie]c50|pk[id]|k[id]|pchembl|potency|inhibit\\w*|mp[cfk]?|melting|yield|y");
  private static final Pattern MEASURED = word("measured|observed|exp|expt|experimental");
  private static final Pattern DERIVED =
      word(
          "pred\\w*|calc\\w*|computed|sd|std|error|split|fold|set|source|index|id|units?|relation");

  private ClassColumn() {}

  private static Pattern word(String alternatives) {
    return Pattern.compile("(?i)(?<![a-z])(" + alternatives + ")(?![a-z])");
  }

  /** The columns that could divide the molecules, the likeliest first. */
  public static List<Column> candidates(MoleculePreview table) {
    return Stream.concat(table.classes().stream(), table.measures().stream())
        .sorted(
            Comparator.comparingInt((Column column) -> -merit(column, table))
                .thenComparingInt(Column::index))
        .toList();
  }

  /**
   * The one to take unasked: one that has the classes of the focus, if that names any; else one
   * named as an outcome, with two classes at best; else the reader's own choice, or the only one.
   */
  public static Optional<Column> likeliest(MoleculePreview table, String focus) {
    List<Column> columns = candidates(table);
    Optional<Column> usual =
        columns.stream()
            .findFirst()
            .filter(first -> merit(first, table) > (columns.size() == 1 ? -1 : 0));
    if (focus.isEmpty()) {
      return usual;
    }
    // The reader's own column goes first, as it does in every other task.
    Stream<Column> byRight =
        Stream.concat(
            columns.stream().filter(column -> column.index() == table.chosen().classLabel()),
            usual.stream());
    List<Column> fitting = columns.stream().filter(column -> holds(column, focus)).toList();
    return byRight
        .filter(fitting::contains)
        .findFirst()
        .or(() -> fitting.size() == 1 ? Optional.of(fitting.get(0)) : usual);
  }

  private static boolean holds(Column column, String focus) {
    ClassChoice choice = new ClassChoice(focus);
    return column.values().isEmpty()
        ? choice.hasRange()
        : column.values().keySet().stream().anyMatch(choice::takes);
  }

  private static int merit(Column column, MoleculePreview table) {
    boolean readers = column.index() == table.chosen().classLabel();
    if (!readers && DERIVED.matcher(column.title()).find()) {
      return -1;
    }
    return (readers ? 7 : OUTCOME.matcher(column.title()).find() ? 6 : 0)
        + (MEASURED.matcher(column.title()).find() ? 4 : 0)
        + (column.values().keySet().equals(Set.of("0", "1")) ? 2 : 0);
  }
}
