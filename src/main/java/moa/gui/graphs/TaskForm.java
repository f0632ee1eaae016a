package moa.gui.graphs;

import com.github.javacliparser.Option;
import com.github.javacliparser.gui.OptionsConfigurationPanel;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import moa.classifiers.core.driftdetection.BurstShift;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.classifiers.core.driftdetection.LiveGraphMiner;
import moa.classifiers.core.driftdetection.NetworkPulse;
import moa.graphstreams.cli.Catalog;
import moa.graphstreams.cli.Catalog.Example;
import moa.gui.GUIDefaults;
import moa.options.OptionHandler;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;
import moa.tasks.CompareDetectors;
import moa.tasks.ExploreGraphs;
import moa.tasks.GraphTask;
import moa.tasks.MonitorGraphStream;

/** Where the user says what to run: a file or an example, and what to do with it. */
final class TaskForm extends JPanel {
  private static final long serialVersionUID = 1L;

  private static final String FIRST_STEP =
      "Open a file, drop one here or choose an example, and then press Run.";
  private static final List<Class<?>> USUAL_DETECTORS =
      List.of(LiveGraphMiner.class, NetworkPulse.class, BurstShift.class);
  private static final List<String> USUAL_RIVALS =
      List.of("ADWINChangeDetector", "PageHinkleyDM", "HDDM_A_Test");
  private static final String MEASURE_HINT =
      "The number that a detector of numbers takes from each graph; also pattern:SMILES";
  private static final Map<Class<?>, String> TASKS =
      Map.of(
          ExploreGraphs.class,
          "Explore: run what fits",
          MonitorGraphStream.class,
          "Watch with one detector",
          CompareDetectors.class,
          "Compare detectors");

  private final JComboBox<Example> examples = new JComboBox<>();
  private final JLabel summary = Widgets.hint(FIRST_STEP);
  private final ClassChooser stream =
      new ClassChooser(
          "stream", sorted(GraphStream.class, GraphFileStream.class, FileBackedGraphStream.class));
  private final ClassChooser task =
      new ClassChooser(
          "task", List.of(ExploreGraphs.class, MonitorGraphStream.class, CompareDetectors.class));
  private final ClassChooser detector;
  private final DetectorTicks ticks;
  private final JComboBox<String> measure =
      new JComboBox<>(new String[] {GraphDetectors.DEFAULT_MEASURE, "vertices", "density", "gap"});
  private final transient List<Component> detectorRow;
  private final transient List<Component> ticksRow;
  private final transient List<Component> measureRow;
  private File folder = new File(GUIDefaults.getInitialDirectory());

  /**
   * An empty form.
   *
   * @param guard runs what a control does, and shows its fault if it has one
   * @param opener takes the file that the user chose
   */
  TaskForm(Consumer<Runnable> guard, Consumer<File> opener) {
    super(new GridBagLayout());
    List<Class<?>> detectors =
        sorted(ChangeDetector.class, LiveGraphMiner.class, GraphChangeDetector.class);
    detector = new ClassChooser("detector", detectors);
    ticks = new DetectorTicks(detectors);
    Stream.of(ExploreGraphs.class, MonitorGraphStream.class, CompareDetectors.class)
        .flatMap(type -> Catalog.examples(type).stream())
        .forEach(examples::addItem);
    Widgets.nameItems(examples, Example::name, "Choose one");
    Widgets.nameItems(task.classes, type -> TASKS.getOrDefault(type, ""), "");
    examples.setName("example");
    examples.setSelectedIndex(-1);
    examples.addActionListener(event -> guard.accept(this::loadExample));
    measure.setName("measure");
    measure.setEditable(true);
    measure.setToolTipText(GraphDetectors.MEASURE_PURPOSE);
    JButton open =
        Widgets.button(
            "Open…",
            "Any file or folder of molecules, graphs or edges",
            () -> guard.accept(() -> ask(opener)));
    addRow(0, "Input", open, Widgets.row(new JLabel("or an example"), examples));
    addRow(1, "", summary);
    addRow(2, "Stream", stream.classes, stream.options, dialogButton(stream, guard, stream::edit));
    addRow(3, "Task", task.classes, task.options, dialogButton(task, guard, this::editTask));
    detectorRow =
        addRow(
            4,
            "Detector",
            detector.classes,
            detector.options,
            dialogButton(detector, guard, detector::edit));
    ticksRow = addRow(5, "Detectors", ticks);
    measureRow = addRow(6, "Measure", measure, Widgets.hint(MEASURE_HINT));
    task.classes.addActionListener(event -> showRows());
    detector.classes.addActionListener(event -> showRows());
    suitDetectors(new GraphFileStream());
    showRows();
  }

  /** A new task as the form describes it. Wrong options throw an {@code InputException}. */
  GraphTask task() {
    GraphTask made = (GraphTask) task.value();
    GraphStream source = stream();
    String measured = String.valueOf(measure.getEditor().getItem());
    if (made instanceof MonitorGraphStream watch) {
      watch.learnerOption.setCurrentObject(detector.value());
      if (watchesNumbers()) {
        watch.measureOption.setValue(measured);
      }
    } else if (made instanceof CompareDetectors compare) {
      compare.detectorsOption.setValues(
          Stream.concat(compare.detectorsOption.values().stream(), ticks.ticked().stream())
              .toList());
      compare.measuresOption.setValueViaCLIString(measured);
    } else if (made instanceof ExploreGraphs explore && source instanceof EdgeFileStream edges) {
      // The preview has shown the direction, so an empty box is the user's word.
      explore.undirectedOption.setValue(
          !edges.directedOption.isSet() && !explore.directedOption.isSet());
    }
    made.streamOption.setCurrentObject(source);
    return made;
  }

  /** A new stream as the form describes it. */
  GraphStream stream() {
    return (GraphStream) stream.value();
  }

  /** Shows the stream of a file that was opened, or that the preview has changed. */
  void showFile(FileBackedGraphStream reader) {
    if (examples.getSelectedIndex() >= 0) {
      examples.setSelectedIndex(-1);
      task.show(new ExploreGraphs());
      detector.show(new LiveGraphMiner());
      measure.setSelectedItem(GraphDetectors.DEFAULT_MEASURE);
    }
    stream.show(reader);
    summary.setText("Check how the file is read, below, and then press Run.");
    suitDetectors(reader);
  }

  /** Chooses the usual detector for the kind of file, unless the user has chosen or set another. */
  private void suitDetectors(GraphStream source) {
    Class<?> usual = LiveGraphMiner.class;
    if (source instanceof EdgeFileStream edges) {
      usual = edges.widthOption.getValue().isBlank() ? BurstShift.class : NetworkPulse.class;
    }
    if (USUAL_DETECTORS.contains(detector.chosen()) && detector.options.getText().isBlank()) {
      detector.classes.setSelectedItem(usual);
    }
    List<String> kept =
        ticks.ticked().stream()
            .filter(
                name ->
                    USUAL_DETECTORS.stream().noneMatch(type -> type.getSimpleName().equals(name)))
            .toList();
    ticks.tick(
        Stream.concat(
                Stream.of(usual.getSimpleName()), (kept.isEmpty() ? USUAL_RIVALS : kept).stream())
            .toList());
  }

  private boolean watchesNumbers() {
    return !GraphChangeDetector.class.isAssignableFrom(detector.chosen());
  }

  private void showRows() {
    boolean watches = task.chosen() == MonitorGraphStream.class;
    boolean compares = task.chosen() == CompareDetectors.class;
    detectorRow.forEach(part -> part.setVisible(watches));
    ticksRow.forEach(part -> part.setVisible(compares));
    measureRow.forEach(part -> part.setVisible(compares || (watches && watchesNumbers())));
  }

  private void loadExample() {
    if (examples.getSelectedItem() instanceof Example example) {
      GraphTask whole = (GraphTask) example.task();
      whole.getOptions().getOption("output").resetToDefault();
      spread(whole);
      summary.setText(example.summary());
    }
  }

  private void editTask() {
    GraphTask whole = task();
    if (OptionsConfigurationPanel.showEditOptionsDialog(this, whole.getTaskName(), whole)) {
      spread(whole);
    }
  }

  /** Moves the options that have rows of their own out of a task, and shows the rest beside it. */
  private void spread(GraphTask whole) {
    OptionHandler source = (OptionHandler) whole.streamOption.getPreMaterializedObject();
    if (source instanceof FileBackedGraphStream file && whole.fileOption.getFile() != null) {
      file.fileOption.setValue(whole.fileOption.getValue());
    }
    stream.show(source);
    List<Option> moved = new ArrayList<>(List.of(whole.streamOption, whole.fileOption));
    if (whole instanceof MonitorGraphStream watch) {
      detector.show((OptionHandler) watch.learnerOption.getPreMaterializedObject());
      measure.setSelectedItem(watch.measureOption.getValue());
      moved.addAll(List.of(watch.learnerOption, watch.measureOption));
    } else if (whole instanceof CompareDetectors compare) {
      compare.detectorsOption.setValues(ticks.tick(compare.detectorsOption.values()));
      measure.setSelectedItem(compare.measuresOption.getValueAsCLIString());
      moved.add(compare.measuresOption);
    } else if (whole instanceof ExploreGraphs explore) {
      moved.add(explore.undirectedOption);
    }
    moved.forEach(Option::resetToDefault);
    task.show(whole);
  }

  private void ask(Consumer<File> opener) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
      opener.accept(chooser.getSelectedFile());
    }
  }

  private static JButton dialogButton(
      ClassChooser chooser, Consumer<Runnable> guard, Runnable edit) {
    JButton button = Widgets.button("Options…", "All options, explained", () -> guard.accept(edit));
    button.setName(chooser.classes.getName() + " dialog");
    return button;
  }

  /** The classes of a type: the usual one, then those of the preferred kind, then the others. */
  private static List<Class<?>> sorted(Class<?> type, Class<?> usual, Class<?> preferred) {
    return Catalog.classes(type).stream()
        .sorted(
            Comparator.comparing(
                found -> found == usual ? 0 : preferred.isAssignableFrom(found) ? 1 : 2))
        .toList();
  }

  /** Returns all that is in the row. */
  private List<Component> addRow(int row, String title, Component... parts) {
    JLabel label = new JLabel(title);
    label.setLabelFor(parts[0]);
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = row;
    place.fill = GridBagConstraints.BOTH;
    place.insets = new Insets(2, 4, 2, 4);
    add(label, place);
    for (int i = 0; i < parts.length; i++) {
      place.weightx = i == 1 ? 1 : 0;
      place.gridwidth = i == parts.length - 1 ? GridBagConstraints.REMAINDER : 1;
      add(parts[i], place);
    }
    return Stream.concat(Stream.of(label), Stream.of(parts)).toList();
  }
}
