package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.molecules.MoleculePreview.Column;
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

  /** The one to take unasked: the reader's own choice, one named as an outcome, or the only one. */
  public static Optional<Column> likeliest(MoleculePreview table) {
    List<Column> columns = candidates(table);
    return columns.stream()
        .findFirst()
        .filter(first -> merit(first, table) > (columns.size() == 1 ? -1 : 0));
  }

  private static int merit(Column column, MoleculePreview table) {
    if (column.index() == table.chosen().classLabel()) {
      return 9;
    } else if (DERIVED.matcher(column.title()).find()) {
      return -1;
    }
    return (OUTCOME.matcher(column.title()).find() ? 3 : 0)
        + (MEASURED.matcher(column.title()).find() ? 2 : 0)
        + (column.values().keySet().equals(Set.of("0", "1")) ? 1 : 0);
  }
}
