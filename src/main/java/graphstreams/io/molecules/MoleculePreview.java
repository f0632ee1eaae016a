package graphstreams.io.molecules;

import graphstreams.Internal;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A first look at a table of molecules, or at the data items of an SDF file: what a reader would
 * choose, and what else could divide the molecules.
 *
 * @param titles a title for each column; its number where the file has none
 * @param rows the first few rows, as wide as the titles
 * @param chosen the columns that a reader takes unasked
 * @param classes the columns with a few values, the chosen class among them if it has few
 * @param measures the columns of many numbers that are no ids
 * @param time a column of dates or years, where the reader takes none unasked
 */
@Internal
public record MoleculePreview(
    List<String> titles,
    List<List<String>> rows,
    MoleculeColumns chosen,
    List<Column> classes,
    List<Column> measures,
    @Nullable Column time) {
  private static final int ROWS_SHOWN = 8;
  private static final int ROWS_COUNTED = 200_000;
  private static final int MOST_COLUMNS = 2000;

  private static final MoleculeOptions DEFAULTS =
      new MoleculeOptions(ReadOptions.quiet(false), "", "", "", false, false, Spelling.NORMAL, 1);

  /**
   * A column as its first 200,000 rows show it.
   *
   * @param option what {@code -classColumn} takes for it
   * @param filled the rows that have a value
   * @param values how often each value occurs, the commonest first; empty for a measure
   */
  public record Column(
      int index, String title, String option, long filled, Map<String, Long> values) {}

  public static MoleculePreview ofSmiles(String file) {
    try (Lines lines = new Lines(file)) {
      SmilesTable layout = lines.decide(sample -> SmilesTable.find(lines.name(), sample, ""));
      TableLayout table = layout.table();
      Survey survey = new Survey(new ArrayList<>(table.header()));
      Cells cells = new Cells(table.separator());
      for (String row = table.nextRow(lines); row != null; row = table.nextRow(lines)) {
        boolean data = lines.number() > table.headLines() && !SmilesTable.describesColumns(row);
        if (data
            && cells.split(SmilesTable.withoutExtensions(row))
            && !survey.add(cells.toList())) {
          break;
        }
      }
      return survey.result(MoleculeColumns.of(lines.name(), layout, DEFAULTS));
    }
  }

  public static MoleculePreview ofSdf(String file) {
    Survey survey = new Survey(new ArrayList<>());
    try (Lines lines = new Lines(file)) {
      List<String> row = new ArrayList<>();
      boolean more = true;
      for (String line = lines.next(); line != null && more; line = lines.next()) {
        String title = SdfSource.itemTitle(line);
        if (line.startsWith(SdfSource.END_OF_RECORD)) {
          more = survey.add(row);
          row = new ArrayList<>();
        } else if (!title.isEmpty() && survey.titles.size() < MOST_COLUMNS) {
          int column = survey.columnOf(title);
          pad(row, column + 1).set(column, String.valueOf(lines.peek(0)).strip());
        }
      }
      if (!row.isEmpty()) {
        survey.add(row);
      }
    }
    int classes = TableLayout.find(survey.titles, MoleculeColumns.classKeys(DEFAULTS));
    return survey.result(new MoleculeColumns(-1, -1, classes, -1));
  }

  private static List<String> pad(List<String> row, int width) {
    while (row.size() < width) {
      row.add("");
    }
    return row;
  }

  private static final class Survey {
    final List<String> titles;
    private final List<List<String>> first = new ArrayList<>();
    private final List<ColumnValues> values = new ArrayList<>();
    private int rows;

    Survey(List<String> titles) {
      this.titles = titles;
    }

    int columnOf(String title) {
      if (!titles.contains(title)) {
        titles.add(title);
      }
      return titles.indexOf(title);
    }

    /** False once enough rows are counted. */
    boolean add(List<String> row) {
      if (first.size() < ROWS_SHOWN) {
        first.add(new ArrayList<>(row));
      }
      for (int i = 0; i < Math.min(row.size(), MOST_COLUMNS); i++) {
        if (i == values.size()) {
          values.add(new ColumnValues());
        }
        values.get(i).add(row.get(i));
      }
      return ++rows < ROWS_COUNTED;
    }

    MoleculePreview result(MoleculeColumns chosen) {
      int width = Math.max(titles.size(), values.size());
      List<String> named =
          IntStream.range(0, width)
              .mapToObj(
                  i -> pad(titles, width).get(i).isEmpty() ? String.valueOf(i + 1) : titles.get(i))
              .toList();
      List<Column> classes = new ArrayList<>();
      List<Column> measures = new ArrayList<>();
      Column time = null;
      for (int i = 0; i < values.size(); i++) {
        ColumnValues column = values.get(i);
        String title = named.get(i);
        boolean byName =
            named.indexOf(title) == i && (chosen.smiles() < 0 || !title.matches("\\d+"));
        String option = byName ? title : String.valueOf(i + 1);
        if (i == chosen.smiles() || i == chosen.name() || i == chosen.time()) {
          continue;
        }
        if (time == null && chosen.time() < 0 && column.isTime(title, chosen.smiles() >= 0)) {
          time = new Column(i, title, option, column.filled(), Map.of());
        } else if (column.isClass()) {
          classes.add(new Column(i, title, option, column.filled(), column.counts()));
        } else if (column.isMeasure(title)) {
          measures.add(new Column(i, title, option, column.filled(), Map.of()));
        }
      }
      List<List<String>> shown =
          first.stream().map(row -> List.copyOf(pad(row, width).subList(0, width))).toList();
      return new MoleculePreview(named, shown, chosen, classes, measures, time);
    }
  }
}
