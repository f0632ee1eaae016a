package moa.gui.graphs;

import graphstreams.report.draw.Ink;
import graphstreams.report.draw.Timeline;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.function.Function;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/** Small parts that the tab's panels share. None of them reads a user's text as HTML. */
final class Widgets {
  private Widgets() {}

  static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  static JLabel label(String text, int rgb, int style, int size) {
    JLabel label = new JLabel();
    // Swing would otherwise render a text that starts with <html>, and fetch its images.
    label.putClientProperty("html.disable", true);
    label.setText(text);
    label.setForeground(new Color(rgb));
    label.setFont(new Font(Font.SANS_SERIF, style, size));
    return label;
  }

  static JLabel hint(String text) {
    return label(text, Ink.MUTED, Font.PLAIN, 12);
  }

  /** Text that wraps and can be copied. */
  static JTextArea paragraph(String text, int rgb) {
    JTextArea area = new JTextArea();
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setEditable(false);
    // A file that is dropped on it goes to the tab.
    area.setDropTarget(null);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBorder(null);
    area.setForeground(new Color(rgb));
    area.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    return area;
  }

  /** A panel that shows a chart at its true size, whatever that is. */
  static ChartPanel chartPanel() {
    ChartPanel chart = new ChartPanel(null, true);
    chart.setBackground(Color.WHITE);
    chart.setPreferredSize(new Dimension(600, 270));
    chart.setMinimumDrawHeight(0);
    chart.setMaximumDrawWidth(Integer.MAX_VALUE);
    chart.setMaximumDrawHeight(Integer.MAX_VALUE);
    chart.setPopupMenu(null);
    return chart;
  }

  static void draw(Timeline timeline, ChartPanel chart) {
    JFreeChart drawn = new JFreeChart(null, null, timeline.plot(), false);
    drawn.setBackgroundPaint(Color.WHITE);
    chart.setChart(drawn);
    chart.setRangeZoomable(false);
  }

  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));
    for (Component part : parts) {
      row.add(part);
    }
    return row;
  }

  /** Has a box show its items by these names, and this text while none is chosen. */
  static <T> void nameItems(JComboBox<T> box, Function<T, String> name, String none) {
    DefaultListCellRenderer cells = new DefaultListCellRenderer();
    box.setMaximumRowCount(24);
    box.setRenderer(
        (JList<? extends T> list, @Nullable T item, int index, boolean chosen, boolean focus) ->
            cells.getListCellRendererComponent(
                list, item == null ? none : name.apply(item), index, chosen, focus));
  }
}
