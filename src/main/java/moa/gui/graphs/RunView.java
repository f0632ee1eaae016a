package moa.gui.graphs;

import graphstreams.drift.Change;
import graphstreams.report.draw.ExampleTiles;
import graphstreams.report.draw.Keys;
import graphstreams.report.draw.Tiles;
import graphstreams.report.draw.Timeline;
import graphstreams.report.draw.Wording;
import graphstreams.run.Clock;
import graphstreams.run.RunRecord;
import graphstreams.run.RunStatus;
import graphstreams.sketch.Digits;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import org.jfree.chart.ChartMouseEvent;
import org.jfree.chart.ChartMouseListener;
import org.jfree.chart.ChartPanel;
import org.jfree.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Shows a run: its timeline, its changes, the chosen change drawn, its patterns and its notes. */
final class RunView extends JPanel {
  private static final long serialVersionUID = 1L;

  /** How near to a change a click on the chart must be, in pixels. */
  private static final int REACH = 30;

  private final ChartPanel chart = Widgets.chartPanel();
  private final ChangeTable model = new ChangeTable();
  private final JTable table = new JTable(model);
  private final JTabbedPane pages = new JTabbedPane();
  private final Gallery evidence;
  private final Gallery patterns;
  private final Gallery notes;
  private transient @Nullable Timeline timeline;
  private transient @Nullable Change chosen;
  private transient Clock clock = new Clock(List.of());

  RunView(Consumer<Throwable> faults) {
    super(new BorderLayout());
    evidence = new Gallery("evidence", faults);
    patterns = new Gallery("patterns", faults);
    notes = new Gallery("notes", faults);

    chart.setName("timeline");
    chart.setMinimumSize(new Dimension(0, 240));
    chart.addChartMouseListener(new Clicks());
    table.setName("changes");
    table.setRowHeight(20);
    table.setFillsViewportHeight(true);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setPreferredScrollableViewportSize(new Dimension(225, 200));
    table.getColumnModel().getColumn(1).setPreferredWidth(105);
    table.getSelectionModel().addListSelectionListener(event -> drawSelected());
    pages.addTab("What changed", new JScrollPane(evidence));
    pages.addTab("What recurs", new JScrollPane(patterns));
    pages.addTab("Notes", new JScrollPane(notes));
    JSplitPane below = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, new JScrollPane(table), pages);
    JSplitPane whole = new JSplitPane(JSplitPane.VERTICAL_SPLIT, chart, below);
    whole.setResizeWeight(0.2);
    add(whole);
    clear();
  }

  void clear() {
    timeline = null;
    chosen = null;
    chart.setChart(null);
    model.setChanges(List.of());
    List.of(evidence, patterns, notes).forEach(Gallery::clear);
    evidence.addParagraph("Click a change, in the chart or in the list, to see it drawn.");
    patterns.addParagraph("A miner's patterns appear here when its run ends.");
  }

  /**
   * Shows a later state of the run. The strongest alarm is drawn unless the user chose a change.
   */
  void show(RunRecord record) {
    Timeline latest = Timeline.of(record);
    timeline = latest;
    clock = record.clock();
    Widgets.draw(latest, chart);
    Change wanted =
        chosen != null
            ? chosen
            : record.alarms().stream().max(Comparator.comparingDouble(Change::score)).orElse(null);
    if (!record.changes().equals(model.changes())) {
      model.setChanges(record.changes());
      int row = wanted == null ? -1 : record.changes().indexOf(wanted);
      table.getSelectionModel().setSelectionInterval(row, row);
    }
    if (wanted != null) {
      latest.highlight(wanted.index());
    }
    if (record.status().phase() != RunStatus.Phase.RUNNING) {
      showPatterns(record);
      showNotes(record);
    }
  }

  private void drawSelected() {
    Change change = table.getSelectedRow() < 0 ? null : model.changes().get(table.getSelectedRow());
    if (change == null || change.equals(chosen)) {
      return;
    }
    chosen = change;
    if (timeline != null) {
      timeline.highlight(change.index());
    }
    pages.setSelectedIndex(0);
    evidence.clear();
    evidence.addHeading(Wording.title(change) + " · " + Wording.details(change, clock));
    int telling = Tiles.telling(change).size();
    evidence.addParagraph(change.description());
    evidence.addTiles(() -> Tiles.of(change.evidence().subList(0, telling)));
    evidence.addTiles(() -> ExampleTiles.of(change));
    evidence.addParagraph(Keys.toEvidence(change.evidence()));
    if (telling < change.evidence().size()) {
      evidence.addHeading("The next strongest");
      evidence.addTiles(() -> Tiles.of(change.evidence().stream().skip(telling).toList()));
    }
  }

  private void showPatterns(RunRecord record) {
    patterns.clear();
    if (record.patterns().isEmpty()) {
      patterns.addParagraph("This detector holds no patterns.");
      return;
    }
    Tiles.choose(record.patterns())
        .forEach(
            (title, group) -> {
              patterns.addHeading(title);
              patterns.addTiles(() -> group.stream().map(Tiles::of).toList());
            });
    patterns.addParagraph(
        Digits.count(record.patterns().size(), "closed pattern")
            + " in all. "
            + Keys.toPatterns(record));
  }

  private void showNotes(RunRecord record) {
    notes.clear();
    record.status().notes().forEach(notes::addParagraph);
    record.notes().forEach(notes::addParagraph);
    record.status().knownChanges().stream()
        .limit(Timeline.MOST_MARKS)
        .map(
            at ->
                "Known change at "
                    + Wording.place(at.index(), clock.at(at.index()))
                    + ": "
                    + at.label())
        .forEach(notes::addParagraph);
    if (!record.command().isEmpty()) {
      notes.addHeading("The command");
      notes.addParagraph(record.command());
    }
  }

  /** Chooses the change nearest to a click on the chart. */
  private final class Clicks implements ChartMouseListener {
    @Override
    public void chartMouseClicked(ChartMouseEvent click) {
      Timeline shown = timeline;
      if (shown == null) {
        return;
      }
      Rectangle2D area = chart.getScreenDataArea();
      ToDoubleFunction<Change> distance =
          change ->
              Math.abs(
                  click.getTrigger().getX()
                      - shown
                          .plot()
                          .getDomainAxis()
                          .valueToJava2D(shown.at(change.index()), area, RectangleEdge.BOTTOM));
      model.changes().stream()
          .filter(change -> distance.applyAsDouble(change) <= REACH)
          .min(
              Comparator.comparing((Change change) -> !change.isAlarm())
                  .thenComparingDouble(distance))
          .ifPresent(
              change -> table.changeSelection(model.changes().indexOf(change), 0, false, false));
    }

    @Override
    public void chartMouseMoved(ChartMouseEvent move) {}
  }
}
