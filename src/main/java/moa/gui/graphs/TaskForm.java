package moa.gui.graphs;

import graphstreams.report.draw.Ink;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import moa.classifiers.core.driftdetection.BlockShift;
import moa.classifiers.core.driftdetection.BurstShift;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.classifiers.core.driftdetection.LiveGraphMiner;
import moa.graphstreams.cli.Catalog;
import moa.graphstreams.cli.Catalog.Example;
import moa.gui.GUIDefaults;
import moa.options.OptionHandler;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;
import moa.tasks.MonitorGraphStream;

/** Where the user says what to run: an example, or a stream and a detector. */
final class TaskForm extends JPanel {
  private static final long serialVersionUID = 1L;

  private static final String FIRST_STEP = "Choose an example or open a file, and then press Run.";
  private static final List<Class<?>> USUAL_DETECTORS =
      List.of(LiveGraphMiner.class, BlockShift.class, BurstShift.class);
  private static final String MEASURE_HINT =
      "The number that this detector takes from each graph; also pattern:SMILES";

  private final JComboBox<Example> examples = new JComboBox<>();
  private final JLabel summary = hint(FIRST_STEP);
  private final ClassChooser stream =
      new ClassChooser(
          "stream", sorted(GraphStream.class, GraphFileStream.class, FileBackedGraphStream.class));
  private final ClassChooser detector =
      new ClassChooser(
          "detector",
          sorted(ChangeDetector.class, LiveGraphMiner.class, GraphChangeDetector.class));
  private final JComboBox<String> measure =
      new JComboBox<>(new String[] {GraphDetectors.DEFAULT_MEASURE, "vertices", "density", "gap"});
  private File folder = new File(GUIDefaults.getInitialDirectory());

  /** The guard runs what a control does, and shows its fault if it has one. */
  TaskForm(Consumer<Runnable> guard) {
    super(new GridBagLayout());
    Catalog.examples(MonitorGraphStream.class).forEach(examples::addItem);
    Widgets.nameItems(examples, Example::name, "Choose one");
    examples.setName("example");
    examples.setSelectedIndex(-1);
    examples.addActionListener(event -> guard.accept(this::loadExample));
    measure.setName("measure");
    measure.setEditable(true);
    measure.setToolTipText(GraphDetectors.MEASURE_PURPOSE);
    JButton graphs =
        Widgets.button(
            "Open graphs…",
            "A file of molecules or other graphs, or a TU folder",
            () -> guard.accept(() -> open(new GraphFileStream())));
    JButton edges =
        Widgets.button(
            "Open edges…",
            "A list of edges with times",
            () -> guard.accept(() -> open(new EdgeFileStream())));
    addRow(0, "Example", examples, Widgets.row(new JLabel("or"), graphs, edges));
    addRow(1, "", summary);
    addRow(2, "Stream", stream.classes, stream.options, edit(stream, guard));
    addRow(3, "Detector", detector.classes, detector.options, edit(detector, guard));
    List<Component> measureRow = addRow(4, "Measure", measure, hint(MEASURE_HINT));
    measureRow.forEach(part -> part.setVisible(false));
    detector.classes.addActionListener(
        event -> measureRow.forEach(part -> part.setVisible(watchesNumbers())));
  }

  /** A new task as the form describes it. Wrong options throw an {@code InputException}. */
  MonitorGraphStream task() {
    MonitorGraphStream task = new MonitorGraphStream();
    task.streamOption.setCurrentObject(stream.value());
    task.learnerOption.setCurrentObject(detector.value());
    if (watchesNumbers()) {
      task.measureOption.setValue(String.valueOf(measure.getEditor().getItem()));
    }
    return task;
  }

  private boolean watchesNumbers() {
    return !GraphChangeDetector.class.isAssignableFrom(detector.chosen());
  }

  private void loadExample() {
    if (examples.getSelectedItem() instanceof Example example) {
      MonitorGraphStream task = (MonitorGraphStream) example.task();
      OptionHandler source = (OptionHandler) task.streamOption.getPreMaterializedObject();
      if (source instanceof FileBackedGraphStream file && task.fileOption.getFile() != null) {
        file.fileOption.setValue(task.fileOption.getValue());
      }
      stream.show(source);
      detector.show((OptionHandler) task.learnerOption.getPreMaterializedObject());
      measure.setSelectedItem(task.measureOption.getValue());
      summary.setText(example.summary());
    }
  }

  private void open(FileBackedGraphStream reader) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
      reader.fileOption.setValue(chooser.getSelectedFile().getPath());
      stream.show(reader);
      examples.setSelectedIndex(-1);
      summary.setText(FIRST_STEP);
      if (reader instanceof EdgeFileStream) {
        // An edge list seldom runs without a choice of columns or a width.
        stream.edit();
      }
      suitDetector();
    }
  }

  /**
   * Chooses the usual detector for the stream's kind of file, unless the user has chosen an unusual
   * one or set options. A miner on snapshots would run into its budget.
   */
  void suitDetector() {
    if (USUAL_DETECTORS.contains(detector.chosen()) && detector.options.getText().isBlank()) {
      Class<?> usual = LiveGraphMiner.class;
      if (stream.value() instanceof EdgeFileStream edges) {
        usual = edges.widthOption.getValue().isBlank() ? BurstShift.class : BlockShift.class;
      }
      detector.classes.setSelectedItem(usual);
    }
  }

  private static JButton edit(ClassChooser chooser, Consumer<Runnable> guard) {
    JButton button =
        Widgets.button("Options…", "All options, explained", () -> guard.accept(chooser::edit));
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

  private static JLabel hint(String text) {
    return Widgets.label(text, Ink.MUTED, Font.PLAIN, 12);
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
