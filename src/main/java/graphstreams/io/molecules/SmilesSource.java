package graphstreams.io.molecules;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads SMILES lists and tables with a SMILES column. */
@Internal
public final class SmilesSource extends MoleculeSource {
  static final List<String> CLASS_NAMES =
      List.of("class", "label", "activity", "active", "value", "outcome");

  private static final List<String> NAME_NAMES =
      List.of(
          "name",
          "id",
          "title",
          "compoundid",
          "compoundname",
          "compound",
          "molid",
          "moleculeid",
          "moleculename",
          "cid",
          "chemblid",
          "moleculechemblid",
          "zincid",
          "identifier");

  private final TableLayout table;
  private final int smilesColumn;
  private final int nameColumn;
  private final int classColumn;
  private final int timeColumn;
  private final boolean nameRunsOn;
  private final @Nullable TimeFormat times;

  public SmilesSource(Lines lines, SmilesTable layout, MoleculeOptions options) {
    super(lines, "SMILES", options);
    String file = lines.name();
    table = layout.table();
    smilesColumn = layout.column();
    int classes = table.column(file, "-classColumn", options.read().classColumn(), CLASS_NAMES);
    classColumn = classes < 0 && layout.isMoss() ? 1 : classes;
    if (classColumn < 0) {
      options.read().refuseNormalClass(file);
    }
    timeColumn =
        table.column(
            file, "-timeColumn", options.timeColumn(), TableLayout.TIME_NAMES.subList(0, 4));
    int names = table.column(file, "-nameColumn", options.nameColumn(), NAME_NAMES);
    nameColumn = names < 0 && table.header().isEmpty() ? firstFreeColumn() : names;
    nameRunsOn =
        table.separator() == Cells.BLANKS
            && nameColumn > Math.max(smilesColumn, Math.max(classColumn, timeColumn))
            && nameColumn >= table.header().size() - 1;
    times = timeColumn < 0 ? null : timeFormat(options);
    log.note(
        "read as SMILES in "
            + table.describe(smilesColumn)
            + (nameColumn < 0 || table.cells(nameColumn).isEmpty()
                ? ""
                : ", names in " + table.describe(nameColumn))
            + (classColumn < 0 ? "" : ", classes in " + table.describe(classColumn))
            + (times == null
                ? ""
                : ", times in " + table.describe(timeColumn) + " (" + times.description() + ")"));
    table.skipHead(lines, log);
  }

  private int firstFreeColumn() {
    int column = 0;
    while (column == smilesColumn || column == classColumn || column == timeColumn) {
      column++;
    }
    return column;
  }

  /** A time column that nobody asked for does not stop the molecules from being read. */
  private @Nullable TimeFormat timeFormat(MoleculeOptions options) {
    if (!options.timeColumn().isEmpty() || !options.read().timeFormat().isEmpty()) {
      return TimeFormat.of(lines, options.read().timeFormat(), table, timeColumn);
    }
    String unused =
        "the times in " + table.describe(timeColumn) + " are not used: give -timeFormat";
    try {
      if (TimeFormat.mostly(table.cells(timeColumn), TimeFormat.candidates(""))) {
        return TimeFormat.of(lines, "", table, timeColumn);
      }
      log.note(unused);
    } catch (InputException e) {
      log.note(unused + " dayFirst or monthFirst");
    }
    return null;
  }

  @Override
  @Nullable Entry nextEntry() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (table.isRow(line)) {
        return new Entry(lines.number(), table.completeRow(line, lines));
      } else if (table.resemblesRow(line)) {
        return Entry.remarkOnly(TableLayout.ROWS_IN_COMMENTS);
      }
    }
    return null;
  }

  @Override
  Parser newParser(MoleculeGraphs molecules) {
    Cells cells = new Cells(table.separator());
    Labels classes = new Labels(64);
    return text -> {
      cells.splitOrFail(text);
      table.checkWidth(cells);
      Graph graph = molecules.fromSmiles(cells.get(smilesColumn));
      String name = nameRunsOn ? cells.rest(nameColumn) : cells.get(nameColumn);
      return graph.with(time(cells), orNull(name), orNull(cells.shared(classColumn, classes)));
    };
  }

  private @Nullable Time time(Cells cells) {
    String cell = cells.get(timeColumn);
    return times == null || cell.isEmpty() ? null : times.time(times.parseOrFail(cell));
  }
}
