package moa.gui.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.Needs;
import graphstreams.testing.OurClasses;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.prefs.Preferences;
import javax.swing.Box;
import javax.swing.JFileChooser;
import javax.swing.JTable;
import moa.classifiers.Classifier;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.evaluation.LearningPerformanceEvaluator;
import moa.graphstreams.cli.Catalog;
import moa.gui.AbstractTabPanel;
import moa.gui.ClassOptionSelectionPanel;
import moa.gui.ConceptDriftTabPanel;
import moa.gui.GUIDefaults;
import moa.gui.conceptdrift.CDTaskManagerPanel;
import moa.gui.visualization.GraphCanvas;
import moa.learners.ChangeDetectorLearner;
import moa.options.OptionHandler;
import moa.streams.InstanceStream;
import moa.streams.filters.StreamFilter;
import moa.streams.generators.cd.ConceptDriftGenerator;
import moa.tasks.AuxiliarMainTask;
import moa.tasks.MonitorGraphStream;
import org.jfree.chart.ChartPanel;
import org.jfree.ui.RectangleEdge;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our tab and MOA's Concept Drift tab in real windows, from choosing to result. */
class GuiTest {
  private static final String BOTH = "-f example:nci.smi.gz,example:wehi.csv.gz";

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  private final Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();

  @TempDir Path folder;
  private Screen screen;

  @BeforeEach
  void needsADisplay() {
    Needs.present(!GraphicsEnvironment.isHeadless(), "a display");
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> uncaught.add(fault));
  }

  @AfterEach
  void nothingWasThrownOnAnotherThread() throws Exception {
    if (screen != null) {
      screen.close();
    }
    Thread.setDefaultUncaughtExceptionHandler(usual);
    assertThat(uncaught).isEmpty();
  }

  @Test
  void anExampleRunsAndItsChangeIsDrawnAndSaved() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    screen.part("example").choose("molecule-drift");
    assertThat(screen.awaitText("stream options", "example:nci.smi.gz")).contains("wehi");
    screen.part("stream options").type(BOTH + " -n 1500");
    screen.part("detector options").type("-m 25%");
    screen.press("Run");
    assertThat(screen.awaitText("status", "Finished")).contains("3,000 graphs, 1 drift");
    assertThat(screen.awaitText("evidence", "▲")).contains("Drift at graph 1,");
    assertThat(screen.awaitText("patterns", " graphs")).contains("C-C");

    screen.press("Save report…");
    pick(folder.resolve("mine"));
    screen.awaitText("message", "Saved");
    assertThat(folder.resolve("mine.html")).content().contains("Drift at graph 1,", "<svg", "<img");
  }

  @Test
  void everyExampleFillsTheForm() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    List<Object> examples = Screen.ask(screen.part("example")::items);
    assertThat(examples).hasSizeGreaterThan(1);
    for (Object example : examples) {
      screen.part("example").choose(example.toString());
      String shown =
          Screen.ask(screen.shown(TaskForm.class, 0)::task).getOptions().getAsCLIString();
      var task = (MonitorGraphStream) ((Catalog.Example) example).task();
      task.outputOption.resetToDefault();
      assertThat(shown).isEqualTo(task.getOptions().getAsCLIString());
    }
  }

  @Test
  void anEdgeFileIsOpenedAndAClickOnTheChartChoosesAChange() throws Exception {
    StringBuilder edges = new StringBuilder("from,to,time\n");
    for (int time = 0; time < 900; time++) {
      for (int e = 0; e < (time / 300 == 1 ? 12 : 2) + time % 3; e++) {
        edges.append("a,b").append(e).append(',').append(time).append('\n');
      }
    }
    screen = Screen.show(GraphStreamsTabPanel::new);
    screen.press("Open edges…");
    pick(Files.writeString(folder.resolve("my edges (1.csv"), edges));
    Screen options = screen.dialog();
    options.labelled("width").type("1");
    options.press("OK");
    screen.part("detector").choose("ADWINChangeDetector");
    screen.press("Run");
    assertThat(screen.awaitText("status", "Finished")).contains("900 graphs, 2 drifts");
    assertThat(screen.awaitText("evidence", "▲ edges")).contains("Drift at graph 3");

    ChartPanel chart = screen.shown(ChartPanel.class, 0);
    Screen.act(
        () -> {
          chart.paintImmediately(new Rectangle(chart.getSize()));
          var axis = chart.getChart().getXYPlot().getDomainAxis();
          int x = (int) axis.valueToJava2D(620, chart.getScreenDataArea(), RectangleEdge.BOTTOM);
          chart.dispatchEvent(
              new MouseEvent(chart, MouseEvent.MOUSE_CLICKED, 0, 0, x, 80, 1, false));
        });
    assertThat(screen.awaitText("evidence", "▼ edges")).contains("Drift at graph 6");
    Screen.act(() -> screen.named("changes", JTable.class).changeSelection(0, 0, false, false));
    screen.awaitText("evidence", "▲ edges");
    assertThat(Screen.ask(() -> screen.part("evidence").all(Box.class))).hasSize(1);
  }

  @Test
  void anEndlessRunIsPausedResumedAndStopped() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    screen.part("stream").choose("BurstGenerator");
    screen.part("stream options").type("-drift none -length 2000000000");
    screen.part("detector").choose("BurstShift");
    screen.press("Run");
    screen.awaitText("status", "Running: ");
    Screen.await(screen.shown(ChartPanel.class, 0)::getChart, Objects::nonNull);
    screen.press("Pause");
    screen.awaitText("status", "Paused");
    String paused = screen.part("status").awaitStillText();
    screen.press("Resume");
    Screen.await(screen.part("status")::text, text -> !text.endsWith(paused.substring(6)));
    screen.press("Pause");
    screen.press("Stop");
    screen.awaitText("status", "Stopped: ");
    screen.press("Save report…");
    pick(folder.resolve("part.html"));
    screen.awaitText("message", "Saved");
    assertThat(folder.resolve("part.html")).content().contains("The run was stopped after");
  }

  @Test
  void faultsAreMessagesOfOneLine() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    screen.part("stream options").type("-f absent.smi");
    screen.press("Run");
    assertThat(screen.awaitText("message", "absent.smi")).hasLineCount(1);
    screen.awaitText("status", "Failed");
    screen.part("detector options").type("-nonsense 1");
    screen.press("Run");
    assertThat(screen.awaitText("message", "has no option -nonsense")).hasLineCount(1);

    Path input = Files.writeString(folder.resolve("few.smi"), "CCO\nCCN\n");
    screen.part("detector options").type("");
    screen.press("Open graphs…");
    pick(input);
    screen.awaitText("stream options", "few.smi");
    screen.press("Run");
    screen.awaitText("status", "Finished: 2 graphs");
    assertThat(Screen.ask(screen.part("message")::text)).isBlank();
    screen.press("Save report…");
    pick(input);
    screen.awaitText("message", "it is an input");
    assertThat(input).hasContent("CCO\nCCN\n");
  }

  @Test
  void theConceptDriftTabRunsAndPlotsOurClasses() throws Exception {
    // MOA remembers the last task for the user.
    Preferences memory = Preferences.userRoot().node(CDTaskManagerPanel.class.getName());
    String remembered = memory.get("currentTask", "EvaluateConceptDrift");
    memory.remove("currentTask");
    try {
      screen = Screen.show(ConceptDriftTabPanel::new);
      screen.press("Configure");
      Screen task = screen.dialog();
      Screen learner = edit(task, "learner", "GraphChangeLearner");
      edit(learner, "driftDetectionMethod", "BlockShift").press("OK");
      learner.press("OK");
      edit(task, "stream", "BlockModelGenerator").press("OK");
      edit(task, "evaluator", "FairDriftEvaluator").press("OK");
      task.press("OK");
      Screen.await(screen::text, text -> text.contains("FairDriftEvaluator"));
    } finally {
      memory.put("currentTask", remembered);
    }
    // MOA's automatic refresh fills the table from the task's thread, whenever its timer falls.
    screen.choose("never");
    screen.press("Run");
    JTable tasks = screen.shown(JTable.class, 0);
    Screen.await(() -> tasks.getValueAt(0, 1), "completed"::equals);
    assertThat(Screen.ask(() -> tasks.getValueAt(0, 0).toString()))
        .contains("GraphChangeLearner", "BlockModelGenerator", "FairDriftEvaluator");
    screen.press("Refresh");
    JTable result = screen.shown(JTable.class, 1);
    Screen.await(result::getColumnCount, columns -> columns > 5);
    assertThat(Screen.ask(result::getRowCount)).isGreaterThan(5);
    int hits = Screen.ask(() -> result.getColumn("hits").getModelIndex());
    Object found = Screen.ask(() -> result.getValueAt(result.getRowCount() - 1, hits));
    assertThat(Double.parseDouble(found.toString())).isPositive();
    GraphCanvas plot = screen.shown(GraphCanvas.class, 0);
    assertThat(Screen.ask(plot::getProcessFrequency)).isEqualTo(10);
  }

  @Test
  void moasChoosersListOurClassesWithTheirPurposes() throws Exception {
    for (Class<?> type :
        List.of(
            AuxiliarMainTask.class,
            ChangeDetector.class,
            ChangeDetectorLearner.class,
            Classifier.class,
            ConceptDriftGenerator.class,
            InstanceStream.class,
            LearningPerformanceEvaluator.class,
            StreamFilter.class)) {
      assertThat(OurClasses.of(type)).isNotEmpty();
      String first = OurClasses.of(type).get(0).getName();
      screen = Screen.show(() -> new ClassOptionSelectionPanel(type, first, null));
      for (Class<?> ours : OurClasses.of(type)) {
        screen.choose(ours.toString());
        String purpose = ((OptionHandler) ours.getConstructor().newInstance()).getPurposeString();
        assertThat(purpose).as(ours.getName()).matches("(?s)(?!MOA |Anonymous)(\\S+ ){5,}.*\\.");
        assertThat(Screen.ask(screen::text)).contains(purpose);
      }
      screen.close();
    }
  }

  @Test
  void ourJarAddsTheTabToAllOfMoas() throws Exception {
    assertThat(GUIDefaults.getTabs())
        .contains(GraphStreamsTabPanel.class.getName())
        .hasSize(13)
        .allSatisfy(
            tab ->
                assertThat(AbstractTabPanel.class)
                    .isAssignableFrom(Class.forName(tab, false, getClass().getClassLoader())));
  }

  private void pick(Path file) throws Exception {
    JFileChooser chooser = screen.dialog().shown(JFileChooser.class, 0);
    Screen.act(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  /** Opens MOA's chooser for an option, and leaves it open at a class. */
  private static Screen edit(Screen dialog, String option, String className) throws Exception {
    dialog.labelled(option).press("Edit");
    Screen chooser = dialog.dialog();
    chooser.choose("." + className);
    return chooser;
  }
}
