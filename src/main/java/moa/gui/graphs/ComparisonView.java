package moa.gui.graphs;

import graphstreams.evaluate.Comparison;
import graphstreams.evaluate.Trial;
import graphstreams.report.draw.ComparisonParts;
import graphstreams.report.draw.Ink;
import graphstreams.report.draw.Timeline;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jfree.chart.ChartPanel;

/** Shows a comparison: its table, and every detector's alarms on one timeline. */
final class ComparisonView extends JPanel {
  private static final long serialVersionUID = 1L;

  private final TextTable table = new TextTable("comparison");
  private final JTextArea key = Widgets.paragraph("", Ink.MUTED);
  private final ChartPanel tested = Widgets.chartPanel();
  private final ChartPanel steady = Widgets.chartPanel();

  ComparisonView() {
    super(new BorderLayout());
    tested.setName("alarms");
    key.setName("comparison key");
    key.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    table.setPreferredScrollableViewportSize(new Dimension(600, 170));
    JScrollPane figures = new JScrollPane(table);
    figures.setMinimumSize(new Dimension(0, 140));
    JTabbedPane charts = new JTabbedPane();
    charts.addTab("Alarms (red) and known changes (dashed)", tested);
    charts.addTab("Alarms on the stream with no change", steady);
    charts.addTab("How to read this, and notes", new JScrollPane(key));
    JSplitPane whole = new JSplitPane(JSplitPane.VERTICAL_SPLIT, figures, charts);
    whole.setResizeWeight(0.3);
    add(whole);
  }

  void show(Comparison comparison, List<String> notes) {
    table.show(comparison.summary().columns(), comparison.summary().rows());
    key.setText(
        ComparisonParts.key(comparison)
            + notes.stream().map(note -> "\n\n" + note).collect(Collectors.joining()));
    draw(comparison, false, tested);
    draw(comparison, true, steady);
  }

  private static void draw(Comparison comparison, boolean steady, ChartPanel chart) {
    List<Trial> trials = ComparisonParts.firstRun(comparison, steady);
    chart.setChart(null);
    if (!trials.isEmpty()) {
      Widgets.draw(Timeline.of(trials, comparison.tolerance()), chart);
    }
  }
}
