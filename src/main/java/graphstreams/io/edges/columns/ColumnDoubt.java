package graphstreams.io.edges.columns;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The question to the user where the evidence does not settle the columns. */
@Internal
public final class ColumnDoubt extends InputException {
  private static final long serialVersionUID = 1L;
  private static final int ROWS_SHOWN = 3;
  private static final int LONGEST_ROW = 100;

  private final transient TableLayout table;
  private final transient @Nullable EdgeColumns likeliest;

  public ColumnDoubt(
      String file, String doubt, TableLayout table, @Nullable EdgeColumns likeliest) {
    super(file + ": " + doubt + ". It starts " + firstRows(table) + ". " + advice(likeliest));
    this.table = table;
    this.likeliest = likeliest;
  }

  public TableLayout table() {
    return table;
  }

  /** The columns that the message advises; null if none look like the ends of edges. */
  public @Nullable EdgeColumns likeliest() {
    return likeliest;
  }

  private static String advice(@Nullable EdgeColumns columns) {
    if (columns == null) {
      return "If it is an edge list, give -columns SOURCE,TARGET,TIME by name or by number from 1";
    }
    if (columns.isTimed()) {
      return "Name the source, the target and the time; the likeliest is -columns "
          + columns.option();
    }
    return "To take the order of the rows as the time, give -columns "
        + columns.option()
        + (columns.weight() < 0 ? "" : " -weightColumn " + columns.optionName(columns.weight()));
  }

  private static String firstRows(TableLayout table) {
    List<List<String>> rows = new ArrayList<>();
    if (!table.header().isEmpty()) {
      rows.add(table.header());
    }
    table.rows().stream().limit(ROWS_SHOWN).forEach(row -> rows.add(row.cells()));
    return String.join(" ", rows.stream().map(ColumnDoubt::shown).toList());
  }

  private static String shown(List<String> cells) {
    String row = String.join(" | ", cells).replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    return "[" + (row.length() > LONGEST_ROW ? row.substring(0, LONGEST_ROW) + "..." : row) + "]";
  }
}
