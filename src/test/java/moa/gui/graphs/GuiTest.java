package moa.gui.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.Needs;
import graphstreams.testing.OurClasses;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.MouseEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import javax.swing.Box;
import javax.swing.JFileChooser;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.TransferHandler;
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
import moa.streams.FileBackedGraphStream;
import moa.streams.InstanceStream;
import moa.streams.filters.StreamFilter;
import moa.streams.generators.cd.ConceptDriftGenerator;
import moa.tasks.AuxiliarMainTask;
import moa.tasks.CompareDetectors;
import moa.tasks.GraphTask;
import moa.tasks.Task;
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
    assertThat(screen.awaitText("patterns", "C-C")).contains("of 3,000 graphs");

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
      GraphTask shown = Screen.ask(screen.shown(TaskForm.class, 0)::task);
      var task = (GraphTask) ((Catalog.Example) example).task();
      task.getOptions().getOption("output").resetToDefault();
      assertThat(meaning(shown)).isEqualTo(meaning(task));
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
    open(Files.writeString(folder.resolve("my edges (1.csv"), edges));
    screen.part("task").choose("MonitorGraphStream");
    screen.press("stream dialog");
    Screen options = screen.dialog();
    options.labelled("width").type("1");
    options.press("OK");
    screen.part("detector").choose("ADWINChangeDetector");
    screen.press("Run");
    assertThat(screen.awaitText("status", "Finished")).contains("900 graphs, 2 drifts");
    assertThat(screen.awaitText("evidence", "▲ edges")).contains("Drift at graph 3");

    ChartPanel chart = screen.named("timeline", ChartPanel.class);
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
  void moleculesGoFromOpenToDrawnFragmentsAndContrasts() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    String rows = "c1ccccc1CO,0,a\nc1ccccc1CN=[N+]=[N-],1,a\nc1ccccc1CN,0,b\n".repeat(40);
    open(
        Files.writeString(folder.resolve("screen.csv"), "smiles,activity,<html><u>plate\n" + rows));
    assertThat(Screen.ask(() -> screen.named("rows", JTable.class).getColumnName(1)))
        .isEqualTo("activity → Class");
    screen.press("Run");
    assertThat(screen.awaitText("status", "Finished")).contains("findings");
    assertThat(screen.awaitText("findings", "1. ")).contains("40 (100%) of activity = 1");
    Screen.await(() -> screen.part("contrast part").all(Box.class), tiles -> tiles.size() > 1);
    screen.awaitText("recurs part", "with azide");
    screen.press("Save report…");
    pick(folder.resolve("mine"));
    screen.awaitText("message", "Saved");
    assertThat(folder.resolve("mine.html")).content().contains("Findings", "activity = 1");
  }

  private Path attackedMail() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("day,from,to,cc\n");
    for (int i = 0; i < 6000; i++) {
      boolean attack = i >= 4000 && i < 4100;
      rows.append(
          "%s,%s,u%d,c%d\n"
              .formatted(
                  LocalDate.of(2020, 1, 1).plusDays(i / 100),
                  attack ? "mallory" : "u" + random.nextInt(9),
                  attack ? i : random.nextInt(9),
                  attack ? i : random.nextInt(9)));
    }
    return Files.writeString(folder.resolve("mail.csv"), rows);
  }

  @Test
  void droppedEdgesAreReadAsThePreviewIsChangedAndShowTheirIncidents() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    GraphStreamsTabPanel tab = screen.shown(GraphStreamsTabPanel.class, 0);
    Transferable dropped = new DroppedFile(attackedMail().toFile());
    assertThat(
            Screen.ask(
                () ->
                    tab.getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(tab, dropped))))
        .isTrue();
    screen.awaitText("reading", "6,000 edges from 2020-01-01 to 2020-02-29");
    screen.labelled("Target").choose("cc");
    screen.awaitText("stream options", "from,cc,day");
    for (List<String> field : List.of(List.of("To", "2020-02-19"), List.of("Width", "1d"))) {
      screen.labelled(field.get(0)).type(field.get(1));
      Screen.act(screen.labelled(field.get(0)).shown(JTextField.class, 0)::postActionEvent);
    }
    screen.awaitText("reading", "5,000 edges");
    screen.press("Run");
    screen.awaitText("status", "Finished");
    assertThat(screen.awaitText("findings", "1. ")).contains("50 snapshots of 1d", "2020-02-10");
    assertThat(screen.awaitText("incidents part", "mallory")).contains("c40");
  }

  @Test
  void tickedDetectorsAreComparedOnOneTimeline() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    open(
        Files.writeString(
            folder.resolve("two.smi"),
            "CCO\nCCCO\n".repeat(700) + "c1ccccc1N\nc1ccccc1CN\n".repeat(700)));
    screen.press("stream dialog");
    Screen options = screen.dialog();
    options.labelled("changes").type("1401");
    options.press("OK");
    screen.part("task").choose("CompareDetectors");
    screen.press("tick HDDM_A_Test");
    screen.press("tick CusumDM");
    screen.press("Run");
    assertThat(screen.awaitText("status", "Finished")).contains("4 detectors");
    JTable table = screen.named("comparison", JTable.class);
    List<String> rows =
        Screen.ask(
            () ->
                IntStream.range(0, table.getRowCount())
                    .mapToObj(row -> table.getValueAt(row, 0) + " " + table.getValueAt(row, 1))
                    .toList());
    assertThat(rows)
        .contains("LiveGraphMiner 1/1", "CusumDM on edges 1/1")
        .noneMatch(row -> row.contains("HDDM"));
    assertThat(Screen.ask(screen.named("alarms", ChartPanel.class)::getChart)).isNotNull();
  }

  private record DroppedFile(File file) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return flavor.isFlavorJavaFileListType();
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
      return List.of(file);
    }
  }

  @Test
  void anEndlessRunIsPausedResumedAndStopped() throws Exception {
    screen = Screen.show(GraphStreamsTabPanel::new);
    screen.part("task").choose("MonitorGraphStream");
    screen.part("stream").choose("BurstGenerator");
    screen.part("stream options").type("-drift none -length 2000000000");
    screen.part("detector").choose("BurstShift");
    screen.press("Run");
    screen.awaitText("status", "Running: ");
    Screen.await(screen.named("timeline", ChartPanel.class)::getChart, Objects::nonNull);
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
    screen.part("task").choose("MonitorGraphStream");
    screen.part("stream options").type("-f absent.smi");
    screen.press("Run");
    assertThat(screen.awaitText("message", "absent.smi")).hasLineCount(1);
    screen.awaitText("status", "Failed");
    screen.part("detector options").type("-nonsense 1");
    screen.press("Run");
    assertThat(screen.awaitText("message", "has no option -nonsense")).hasLineCount(1);

    Path input = Files.writeString(folder.resolve("few.smi"), "CCO\nCCN\n");
    screen.part("detector options").type("");
    open(input);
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

  /** A task's options, whichever way its file is given and its detectors are ordered. */
  private static String meaning(GraphTask task) {
    if (task.fileOption.getFile() != null) {
      ((FileBackedGraphStream) task.streamOption.getPreMaterializedObject())
          .fileOption.setValue(task.fileOption.getValue());
      task.fileOption.resetToDefault();
    }
    if (task instanceof CompareDetectors compare) {
      compare.detectorsOption.setValues(
          compare.detectorsOption.values().stream().sorted().toList());
    }
    return task.getCLICreationString(Task.class);
  }

  private void open(Path file) throws Exception {
    screen.press("Open…");
    pick(file);
    Screen.await(
        screen.part("reading")::text, text -> !text.isBlank() && !text.startsWith("Looking"));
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
