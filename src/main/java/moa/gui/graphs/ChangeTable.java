package moa.gui.graphs;

import graphstreams.drift.Change;
import graphstreams.report.draw.Wording;
import java.util.List;
import javax.swing.table.AbstractTableModel;

/** The changes of a run, one in each row. */
final class ChangeTable extends AbstractTableModel {
  private static final long serialVersionUID = 1L;
  private static final List<String> COLUMNS = List.of("Graph", "Time", "Kind");

  private transient List<Change> changes = List.of();

  List<Change> changes() {
    return changes;
  }

  void setChanges(List<Change> latest) {
    changes = latest;
    fireTableDataChanged();
  }

  @Override
  public int getRowCount() {
    return changes.size();
  }

  @Override
  public int getColumnCount() {
    return COLUMNS.size();
  }

  @Override
  public String getColumnName(int column) {
    return COLUMNS.get(column);
  }

  @Override
  public String getValueAt(int row, int column) {
    Change change = changes.get(row);
    return switch (column) {
      case 0 -> Wording.number(change.index());
      case 1 -> Wording.time(change.time());
      default -> change.kind().toString();
    };
  }
}
