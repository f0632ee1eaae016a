package moa.gui.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.ListOption;
import com.github.javacliparser.Option;
import com.github.javacliparser.Options;
import com.github.javacliparser.StringOption;
import com.github.javacliparser.gui.OptionsConfigurationPanel;
import com.yahoo.labs.samoa.instances.Instance;
import graphstreams.testing.Needs;
import graphstreams.testing.OurClasses;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import moa.classifiers.Classifier;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.core.InstanceExample;
import moa.evaluation.FairDriftEvaluator;
import moa.graphstreams.GraphInstance;
import moa.graphstreams.cli.Catalog;
import moa.options.OptionHandler;
import moa.streams.EdgeFileStream;
import moa.streams.ExampleStream;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;
import moa.streams.InstanceStream;
import moa.streams.filters.StreamFilter;
import moa.tasks.GraphTask;
import moa.tasks.Task;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every class of ours goes through MOA's real dialog, and is then run. */
class DialogsTest {
  private static final String MOLECULES = "example:nci.smi.gz";
  private static final String EDGES = "example:flights.csv.gz";
  private static final int GRAPHS = 12;
  private static Screen screen;

  @TempDir Path out;

  static List<Class<? extends OptionHandler>> classes() {
    return OurClasses.of(OptionHandler.class);
  }

  @BeforeEach
  void needsADisplay() throws Exception {
    Needs.present(!GraphicsEnvironment.isHeadless(), "a display");
    screen = screen == null ? Screen.show(JPanel::new) : screen;
  }

  @AfterAll
  static void close() throws Exception {
    if (screen != null) {
      screen.close();
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void okChangesNothingAndAnEmptyFieldIsNoFault(Class<? extends OptionHandler> type)
      throws Exception {
    assertThat(outcome(confirmed(made(type), List.of()))).isEqualTo(outcome(made(type)));
    for (Option option : made(type).getOptions().getOptionArray()) {
      if (option instanceof StringOption || option instanceof ListOption) {
        OptionHandler emptied = confirmed(made(type), List.of(option.getName()));
        assertThatCode(() -> outcome(emptied))
            .as("-%s emptied", option.getName())
            .doesNotThrowAnyException();
      }
    }
    List<String> numbers =
        Stream.of(made(type).getOptions().getOptionArray())
            .filter(option -> option instanceof IntOption || option instanceof FloatOption)
            .map(Option::getName)
            .toList();
    assertThat(outcome(confirmed(made(type), numbers))).isEqualTo(outcome(made(type)));
  }

  /** An object with its defaults, and an input and output where it needs them. */
  private OptionHandler made(Class<? extends OptionHandler> type) throws Exception {
    OptionHandler object = type.getConstructor().newInstance();
    Options options = object.getOptions();
    if (object instanceof GraphTask task) {
      task.fileOption.setValue(MOLECULES);
      task.instanceLimitOption.setValue(GRAPHS);
      if (options.getOption("support") != null) {
        options.getOption("support").setValueViaCLIString("90%");
      }
      if (options.getOption("output") instanceof FileOption output) {
        output.setValue(out.resolve("result.gspan").toString());
      }
    } else if (object instanceof GraphStream
        && options.getOption('f') != null
        && options.getOption('f').getName().startsWith("file")) {
      options
          .getOption('f')
          .setValueViaCLIString(object instanceof EdgeFileStream ? EDGES : MOLECULES);
    }
    return object;
  }

  /** Opens the dialog, empties these fields and presses OK. */
  private static OptionHandler confirmed(OptionHandler object, List<String> emptied)
      throws Exception {
    JPanel parent = screen.shown(JPanel.class, 0);
    FutureTask<Boolean> shown =
        new FutureTask<>(() -> OptionsConfigurationPanel.showEditOptionsDialog(parent, "", object));
    SwingUtilities.invokeLater(shown);
    Screen dialog = screen.dialog();
    for (String name : emptied) {
      dialog.labelled(name).type("");
    }
    dialog.press("OK");
    // A value that an option throws at opens a second dialog, and so the first never returns.
    assertThat(shown.get(30, TimeUnit.SECONDS)).isTrue();
    return object;
  }

  /** What using the object comes to: "ran", or its refusal. Any other fault is thrown. */
  private static String outcome(OptionHandler object) {
    try {
      use(object);
      return "ran";
    } catch (RuntimeException fault) {
      String told = Catalog.explain(fault);
      if (!told.startsWith("error: ")) {
        throw fault;
      }
      return told;
    }
  }

  private static void use(OptionHandler object) {
    if (object instanceof Task task) {
      task.doTask();
      return;
    }
    object.prepareForUse();
    boolean named =
        object instanceof Classifier
            || !(object instanceof StreamFilter || object.getClass().getName().contains("Miner"));
    InstanceStream stream =
        (InstanceStream)
            (named
                ? Catalog.create(EdgeFileStream.class, "-w 1d -f " + EDGES)
                : Catalog.create(GraphFileStream.class, "-f " + MOLECULES));
    if (object instanceof StreamFilter filter) {
      filter.setInputStream(stream);
    }
    ExampleStream<?> read = object instanceof ExampleStream<?> own ? own : stream;
    for (int i = 0; i < GRAPHS && read.hasMoreInstances(); i++) {
      Instance instance = (Instance) read.nextInstance().getData();
      if (object instanceof GraphChangeDetector detector) {
        detector.input(GraphInstance.graphOf(instance));
      } else if (object instanceof ChangeDetector detector) {
        detector.input(instance.value(0));
      } else if (object instanceof Classifier classifier) {
        classifier.trainOnInstance(instance);
      } else if (object instanceof FairDriftEvaluator evaluator) {
        evaluator.addResult(new InstanceExample(instance), new double[4]);
      }
    }
  }
}
