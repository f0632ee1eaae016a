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
  private final TableLayout table;
  private final int smilesColumn;
  private final int nameColumn;
  private final int classColumn;
  private final int timeColumn;
  private final boolean nameRunsOn;
  private final boolean fromPubChem;
  private final boolean needsTimes;
  private final @Nullable TimeFormat times;

  public SmilesSource(Lines lines, SmilesTable layout, MoleculeOptions options) {
    super(lines, "SMILES", options);
    table = layout.table();
    MoleculeColumns columns = MoleculeColumns.of(lines.name(), layout, options);
    smilesColumn = columns.smiles();
    nameColumn = columns.name();
    classColumn = columns.classLabel();
    timeColumn = columns.time();
    if (classColumn < 0) {
      options.read().refuseNormalClass(lines.name());
    }
    fromPubChem = table.find(List.of("pubchemresulttag")) == 0;
    needsTimes = asksForTimes(options) || options.spelling() == Spelling.FIRST_RELEASE;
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

  private static boolean asksForTimes(MoleculeOptions options) {
    return !options.timeColumn().isEmpty() || !options.read().timeFormat().isEmpty();
  }

  /** A time column that nobody asked for does not stop the molecules from being read. */
  private @Nullable TimeFormat timeFormat(MoleculeOptions options) {
    if (asksForTimes(options)) {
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
      if (fromPubChem && SmilesTable.describesColumns(line)) {
        return Entry.remarkOnly("rows that describe PubChem's columns, passed over");
      } else if (table.isRow(line)) {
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
      cells.splitOrFail(SmilesTable.withoutExtensions(text));
      table.checkWidth(cells);
      String smiles = cells.get(smilesColumn);
      Graph graph = molecules.fromSmiles(smiles).withSmiles(smiles);
      String name = nameRunsOn ? cells.rest(nameColumn) : cells.get(nameColumn);
      return graph.with(
          time(cells, molecules), orNull(name), orNull(cells.shared(classColumn, classes)));
    };
  }

  private @Nullable Time time(Cells cells, MoleculeGraphs molecules) {
    String cell = cells.get(timeColumn);
    if (times == null || isNoTime(cell)) {
      return null;
    }
    if (!needsTimes && Double.isNaN(times.parse(cell))) {
      molecules.remark("molecules whose time cannot be read, kept without one");
      return null;
    }
    return times.time(times.parseOrFail(cell));
  }
}
