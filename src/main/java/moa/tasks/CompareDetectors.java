package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.drift.Detector;
import graphstreams.drift.Table;
import graphstreams.evaluate.Comparison;
import graphstreams.evaluate.Trial;
import graphstreams.evaluate.Trial.Course;
import graphstreams.generate.GraphPool;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.report.Csv;
import graphstreams.report.OutputFile;
import graphstreams.report.OutputFolder;
import graphstreams.report.html.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.graphstreams.ListOption;
import moa.options.ClassOption;
import moa.streams.GraphStream;
import moa.streams.generators.cd.DerivedGenerator;

/**
 * Runs several detectors on the same streams and scores their alarms. Each stream is held in memory
 * while the detectors take turns, so that their times leave out its making.
 */
public final class CompareDetectors extends GraphTask {
  private static final long serialVersionUID = 1L;

  private static final String BUILT_IN =
      "ADWINChangeDetector,SeqDrift1ChangeDetector,SeqDrift2ChangeDetector,SEEDChangeDetector,"
          + "HDDM_A_Test,HDDM_W_Test,PageHinkleyDM,CusumDM";

  public ListOption detectorsOption = detectorList("");

  public FlagOption builtInOption =
      new FlagOption(
          "builtIn",
          'b',
          "Add MOA's ADWIN, SeqDrift1 and 2, SEED, HDDM_A and _W, Page-Hinkley and CUSUM. Without"
              + " -l they are the list.");

  public ListOption measuresOption =
      new ListOption(
          new StringOption(
              "measure",
              'm',
              GraphDetectors.MEASURE_PURPOSE + " Several, with commas between, give a row each.",
              ""),
          GraphDetectors.DEFAULT_MEASURE);

  public IntOption seedsOption =
      new IntOption(
          "seeds",
          'n',
          "The number of runs. Each takes the next seed, starting from the stream's own.",
          5,
          1,
          100_000);

  public IntOption toleranceOption =
      new IntOption(
          "tolerance",
          't',
          "The longest delay, in graphs, that is still a hit (-1 = a quarter of the mean distance"
              + " between changes).",
          -1,
          -1,
          Integer.MAX_VALUE);

  public ClassOption steadyOption =
      new ClassOption(
          "steady",
          'z',
          "The stream with no change. By default it is the tested stream, shuffled.",
          GraphStream.class,
          "shuffled",
          "shuffled");

  public IntOption maxPoolOption = DerivedGenerator.newMaxPoolOption();

  public FileOption outputOption =
      new FileOption(
          "output", 'o', "The folder for comparison.csv and runs.csv.", null, null, true);

  private static ListOption detectorList(String detectors) {
    return new ListOption(
        new ClassOption(
            "detectors",
            'l',
            "The detectors, with commas between. Put one that has commas of its own in parentheses.",
            ChangeDetector.class,
            "ADWINChangeDetector"),
        detectors);
  }

  @Override
  public String getPurposeString() {
    return "Scores change detectors on a graph stream with known changes, over several seeds, beside"
        + " a blind timer and a run with no change.";
  }

  @Override
  protected String run(TaskMonitor monitor) {
    OutputFolder folder = outputFolder(outputOption);
    Path tableFile = folder == null ? null : folder.file("comparison.csv");
    Path runsFile = folder == null ? null : folder.file("runs.csv");
    Path reportFile = folder == null ? null : folder.file(Report.FILE);
    Comparison comparison = compare(monitor);
    String text = describe(comparison);
    if (tableFile == null || runsFile == null || reportFile == null) {
      return text;
    }
    Csv.write(comparison.table(), tableFile);
    Csv.write(comparison.runs(), runsFile);
    String command = getCLICreationString(Task.class).strip();
    OutputFile.replace(reportFile, Report.of(comparison, command, result(text).notes()));
    Report.shortfall().ifPresent(this::note);
    return text + "\n\nWrote " + tableFile + ", " + runsFile + " and " + reportFile;
  }

  private Comparison compare(TaskMonitor monitor) {
    Runs runs = new Runs(contenders(), monitor);
    GraphStream stream = stream();
    GraphStream steady = (GraphStream) getPreparedClassOption(steadyOption);
    GraphPool tested = runs.read(stream, 0, false);
    for (int run = 0; run < seedsOption.getValue(); run++) {
      // A stream without a seed is the same every time, and is tested once.
      if (run > 0 && isSeeded(stream)) {
        tested = runs.read(stream, run, false);
      }
      if (steady == null) {
        Course course = new Course(run + 1L, true, tested.size(), List.of());
        runs.runAll(course, tested.shuffle(run + 1L).toList());
      } else if (run == 0 || isSeeded(steady)) {
        runs.read(steady, run, true);
      }
    }
    Course first = runs.courses.get(0);
    if (first.changes().isEmpty()) {
      note("The stream has no known change, so all alarms count as false: see -changes, -events.");
    }
    long tolerance =
        toleranceOption.getValue() >= 0
            ? toleranceOption.getValue()
            : first.graphs() / (4 * (first.changes().size() + 1L));
    runs.courses.forEach(course -> runs.trials.add(course.timer(tolerance + 1)));
    return new Comparison(tolerance, runs.trials);
  }

  private static boolean isSeeded(GraphStream stream) {
    return stream.getOptions().getOption("seed") instanceof IntOption;
  }

  /** A maker of unused detectors for each row of the result. */
  private Map<String, Supplier<Detector>> contenders() {
    List<Option> items = new ArrayList<>(List.of(detectorsOption.getList()));
    if (items.isEmpty() || builtInOption.isSet()) {
      items.addAll(List.of(detectorList(BUILT_IN).getList()));
    }
    if (measuresOption.values().isEmpty()) {
      throw new InputException("-measure needs a value");
    }
    Map<String, Supplier<Detector>> contenders = new LinkedHashMap<>();
    for (Option item : items) {
      var detector =
          (ChangeDetector) ((ClassOption) item.copy()).materializeObject(new NullMonitor(), null);
      if (detector.getOptions().getOption("threads") instanceof IntOption threads) {
        // Work on other threads would be missing from the time.
        threads.setValue(1);
      }
      for (String measure : measuresOption.values()) {
        // Refuses bad options before the stream is read.
        GraphDetectors.of(detector, measure);
        String suffix = detector instanceof GraphChangeDetector ? "" : " on " + measure;
        contenders.put(
            item.getValueAsCLIString() + suffix, () -> GraphDetectors.of(detector, measure));
      }
    }

    return contenders;
  }

  private static String describe(Comparison comparison) {
    Comparison.Row any = comparison.rows().get(0);
    return aligned(comparison.summary())
        + "\nTotals of "
        + any.runs()
        + (any.runs() == 1 ? " run" : " runs")
        + ". A change is found if an alarm follows within "
        + comparison.tolerance()
        + " graphs; further\nalarms in that time are repeats. \"No change\" counts the alarms on "
        + any.steady().steadyGraphs()
        + " steady graphs.";
  }

  /** A Markdown table that also reads well as plain text. */
  private static String aligned(Table table) {
    List<List<?>> lines = new ArrayList<>(table.rows());
    lines.add(0, table.columns());
    List<StringBuilder> text =
        Stream.generate(() -> new StringBuilder("|")).limit(lines.size() + 1L).toList();
    for (int c = 0; c < table.columns().size(); c++) {
      int column = c;
      List<String> cells = lines.stream().map(line -> String.valueOf(line.get(column))).toList();
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      text.get(1).append("-".repeat(width + 2)).append('|');
      for (int line = 0; line < cells.size(); line++) {
        String cell = cells.get(line);
        String padding = " ".repeat(width - cell.length());
        text.get(line == 0 ? 0 : line + 1)
            .append(' ')
            .append(c == 0 ? cell + padding : padding + cell)
            .append(" |");
      }
    }
    return String.join("\n", text) + "\n";
  }

  /** The trials of one comparison, as they are run. */
  private final class Runs {
    final List<Course> courses = new ArrayList<>();
    final List<Trial> trials = new ArrayList<>();
    private final Map<String, Supplier<Detector>> contenders;
    private final TaskMonitor monitor;

    Runs(Map<String, Supplier<Detector>> contenders, TaskMonitor monitor) {
      this.contenders = contenders;
      this.monitor = monitor;
    }

    /** Reads a stream with the seed of this run, runs every detector on it, and returns it. */
    GraphPool read(GraphStream written, int run, boolean steady) {
      GraphStream stream = (GraphStream) written.copy();
      long seed = DerivedGenerator.shiftSeed(stream, run);
      GraphSource source = openSource(stream, monitor);
      GraphPool pool = GraphPool.read("the stream", source, maxPoolOption.getValue());
      List<KnownChange> changes =
          source.knownChanges().stream().filter(known -> known.index() <= pool.size()).toList();
      if (steady && !changes.isEmpty()) {
        throw new InputException("-steady has a known change at graph " + changes.get(0).index());
      }
      runAll(new Course(seed, steady, pool.size(), changes), pool.graphs());
      return pool;
    }

    void runAll(Course course, List<Graph> graphs) {
      courses.add(course);
      contenders.forEach(
          (name, maker) -> {
            double done = trials.size() / (2.0 * seedsOption.getValue() * contenders.size());
            monitor.setCurrentActivity("Seed " + course.seed() + ": " + name, done);
            GraphSource source = GraphSource.of(graphs);
            Detector detector = maker.get();
            GraphSource watched =
                () -> {
                  stopIfAborted(monitor);
                  return source.next();
                };
            try {
              trials.add(course.run(name, detector, watched));
            } catch (InputException e) {
              throw new InputException(name + ": " + e.getMessage(), e);
            }
            if (courses.size() == 1) {
              detector.notes().forEach(CompareDetectors.this::note);
            }
          });
    }
  }
}
