package moa.gui.graphs;

import graphstreams.evaluate.Comparison;
import graphstreams.output.OutputFile;
import graphstreams.report.Exploration;
import graphstreams.report.draw.Ink;
import graphstreams.report.html.Report;
import graphstreams.run.RunRecord;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Color;
import java.awt.Font;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.Timer;
import moa.graphstreams.OptionTree;
import moa.graphstreams.cli.Catalog;
import moa.gui.AbstractTabPanel;
import moa.gui.GUIDefaults;
import moa.tasks.GraphTask;
import org.jspecify.annotations.Nullable;

/** MOA's tab for graph streams: open a file, run, look at what was found, and save the report. */
public final class GraphStreamsTabPanel extends AbstractTabPanel {
  private static final long serialVersionUID = 1L;
  private static final int REFRESH_MILLIS = 250;
  private static final int MESSAGE_LINES = 8;
  private static final String FINISHED = "Finished";

  private final TaskForm form = new TaskForm(this::changeForm, this::open);
  private final FilePreview preview = new FilePreview(form, this::showFault);
  private final ExplorationView exploration = new ExplorationView(this::showFault);
  private final ComparisonView comparison = new ComparisonView();
  private final JPanel stage = new JPanel(new CardLayout());
  private final RunView view = new RunView(this::showFault);
  private final JButton runButton =
      Widgets.button("Run", "Start from the first graph", () -> guarded(this::start));
  private final JButton pauseButton = Widgets.button("Pause", "Wait, or go on", this::pause);
  private final JButton stopButton = Widgets.button("Stop", "End here, with a result", this::stop);
  private final JButton saveButton =
      Widgets.button("Save report…", "Write the run as one HTML file", () -> guarded(this::save));
  private final JProgressBar progress = new JProgressBar(0, 1000);
  private final JLabel status = Widgets.label("", Ink.TEXT, Font.PLAIN, 12);
  private final JTextArea message = Widgets.paragraph("", Ink.ALARM);
  private final Timer refresher = new Timer(REFRESH_MILLIS, event -> guarded(this::refresh));
  private transient @Nullable LiveRun run;
  private transient LiveRun.@Nullable Result shown;
  private transient List<Path> inputs = List.of();
  private File reportFile = new File(GUIDefaults.getInitialDirectory(), Report.FILE);

  /** An idle tab. */
  public GraphStreamsTabPanel() {
    status.setName("status");
    message.setName("message");
    message.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    message.setVisible(false);
    JPanel controls = new JPanel(new BorderLayout(8, 4));
    controls.add(
        Widgets.row(runButton, pauseButton, stopButton, saveButton, progress), BorderLayout.WEST);
    controls.add(status);
    controls.add(message, BorderLayout.SOUTH);
    JPanel top = new JPanel(new BorderLayout(0, 6));
    top.setBorder(BorderFactory.createEmptyBorder(6, 4, 6, 4));
    top.add(form, BorderLayout.NORTH);
    top.add(controls);
    setLayout(new BorderLayout());
    add(top, BorderLayout.NORTH);
    List.of(new JPanel(), preview, exploration, comparison, view)
        .forEach(card -> stage.add(card, card.getClass().getName()));
    add(stage);
    FileDrop drop = new FileDrop(file -> changeForm(() -> open(file)));
    setTransferHandler(drop);
    drop.coverAll(this);
    List.of(pauseButton, stopButton, saveButton).forEach(button -> button.setEnabled(false));
  }

  @Override
  public String getTabTitle() {
    return "Graph Streams";
  }

  @Override
  public String getDescription() {
    return "What recurs in a stream of graphs, when that changed, and what changed";
  }

  private void open(File file) {
    preview.open(file);
    bringUp(preview);
  }

  private void bringUp(JComponent card) {
    ((CardLayout) stage.getLayout()).show(stage, card.getClass().getName());
  }

  private void start() {
    GraphTask task = form.task();
    inputs = OptionTree.inputFiles(task);
    showMessage("", Ink.TEXT);
    view.clear();
    if (!preview.isVisible()) {
      bringUp(new JPanel());
    }
    shown = null;
    run = LiveRun.start(task);
    refresher.start();
    refresh();
  }

  private void pause() {
    if (run != null && run.monitor.isPaused()) {
      run.monitor.requestResume();
    } else if (run != null) {
      run.monitor.requestPause();
    }
    refresh();
  }

  private void stop() {
    if (run != null) {
      run.monitor.requestCancel();
    }
    refresh();
  }

  @SuppressWarnings("ReferenceEquality") // A new record is a new object, and is costly to compare.
  private void refresh() {
    if (run == null) {
      return;
    }
    boolean ended = run.hasEnded();
    LiveRun.Result result = run.result();
    boolean going = !ended && !run.monitor.isCancelled();
    // A run that was told to stop may be waiting for input, and need not hold up the next.
    runButton.setEnabled(!going);
    pauseButton.setEnabled(going);
    pauseButton.setText(going && run.monitor.isPaused() ? "Resume" : "Pause");
    stopButton.setEnabled(going);
    saveButton.setEnabled(result != null);
    double done = run.monitor.getCurrentActivityFractionComplete();
    progress.setIndeterminate(going && !run.monitor.isPaused() && done < 0);
    String state = state(run, ended);
    progress.setValue(state.equals(FINISHED) ? 1000 : (int) (1000 * done));
    String activity = going ? run.monitor.getCurrentActivityDescription() : "";
    String counts = result == null ? activity : result.counts();
    status.setText(state + (counts.isEmpty() ? "" : ": " + counts));
    if (ended) {
      refresher.stop();
      showMessage(Objects.requireNonNullElse(run.fault(), ""), Ink.ALARM);
    }
    if (result != null && result != shown) {
      shown = result;
      show(result);
    }
  }

  private void show(LiveRun.Result result) {
    if (result.found() instanceof RunRecord record) {
      view.show(record);
      bringUp(view);
    } else if (result.found() instanceof Exploration found) {
      exploration.show(found);
      bringUp(exploration);
    } else if (result.found() instanceof Comparison found) {
      comparison.show(found, result.notes());
      bringUp(comparison);
    }
  }

  private static String state(LiveRun run, boolean ended) {
    if (run.monitor.isCancelled()) {
      return ended ? "Stopped" : "Stopping";
    } else if (ended) {
      return run.fault() == null ? FINISHED : "Failed";
    }
    return run.monitor.isPaused() ? "Paused" : "Running";
  }

  private void save() {
    JFileChooser chooser = new JFileChooser();
    chooser.setSelectedFile(reportFile);
    if (chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION || shown == null) {
      return;
    }
    Report report = shown.report();
    File chosen = chooser.getSelectedFile();
    reportFile = chosen.getName().contains(".") ? chosen : new File(chosen.getPath() + ".html");
    Path file = OutputFile.checked(reportFile.toPath(), inputs);
    if (reportFile.exists() && !mayReplace(file)) {
      return;
    }
    Background.DRAWING.start(
        () -> {
          OutputFile.replace(file, report);
          return "Saved " + file;
        },
        saved -> showMessage(saved, Ink.TEXT),
        this::showFault);
  }

  private boolean mayReplace(Path file) {
    String question = "Replace " + file.getFileName() + "?";
    return JOptionPane.showConfirmDialog(this, question, "Save report", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }

  /** A message is about the form as it was. */
  private void changeForm(Runnable change) {
    guarded(
        () -> {
          change.run();
          showMessage("", Ink.TEXT);
        });
  }

  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      showFault(e);
    }
  }

  private void showFault(Throwable fault) {
    showMessage(Catalog.explain(fault), Ink.ALARM);
  }

  private void showMessage(String text, int rgb) {
    message.setText(String.join("\n", text.lines().limit(MESSAGE_LINES).toList()));
    message.setForeground(new Color(rgb));
    message.setVisible(!text.isEmpty());
  }
}
