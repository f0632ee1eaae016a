package moa.gui.graphs;

import java.awt.Font;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** Rows of text that cannot be edited, and are never read as HTML. */
final class TextTable extends JTable {
  private static final long serialVersionUID = 1L;
  private static final int WIDEST = 520;
  private static final int PADDING = 18;

  TextTable(String name) {
    setName(name);
    setRowHeight(20);
    setFillsViewportHeight(true);
    setAutoResizeMode(AUTO_RESIZE_OFF);
    DefaultTableCellRenderer cells = new DefaultTableCellRenderer();
    cells.putClientProperty("html.disable", true);
    setDefaultRenderer(Object.class, cells);
    if (getTableHeader().getDefaultRenderer() instanceof JComponent heads) {
      heads.putClientProperty("html.disable", true);
    }
    getTableHeader().setReorderingAllowed(false);
  }

  /** A row may be shorter than the header. */
  void show(List<String> columns, List<? extends List<?>> rows) {
    setModel(new Rows(columns, rows));
    for (int c = 0; c < columns.size(); c++) {
      int width = getFontMetrics(getFont().deriveFont(Font.BOLD)).stringWidth(columns.get(c));
      for (int r = 0; r < rows.size(); r++) {
        width =
            Math.max(
                width, getFontMetrics(getFont()).stringWidth(String.valueOf(getValueAt(r, c))));
      }
      getColumnModel().getColumn(c).setPreferredWidth(Math.min(WIDEST, width + PADDING));
    }
  }

  private static final class Rows extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    private final transient List<String> columns;
    private final transient List<? extends List<?>> rows;

    Rows(List<String> columns, List<? extends List<?>> rows) {
      this.columns = columns;
      this.rows = rows;
    }

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column);
    }

    @Override
    public String getValueAt(int row, int column) {
      return column < rows.get(row).size() ? String.valueOf(rows.get(row).get(column)) : "";
    }
  }
}
