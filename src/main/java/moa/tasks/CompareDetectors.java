package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.drift.Detector;
import graphstreams.evaluate.Comparison;
import graphstreams.evaluate.ComparisonText;
import graphstreams.evaluate.Contest;
import graphstreams.evaluate.Trial.Course;
import graphstreams.generate.GraphPool;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.output.Csv;
import graphstreams.output.OutputFile;
import graphstreams.output.OutputFolder;
import graphstreams.report.draw.Drawing;
import graphstreams.report.draw.Wording;
import graphstreams.report.html.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.graphstreams.ListOption;
import moa.graphstreams.OptionTree;
import moa.graphstreams.Outputs;
import moa.graphstreams.StreamOptions;
import moa.graphstreams.TextOption;
import moa.options.ClassOption;
import moa.streams.GraphStream;
import org.jspecify.annotations.Nullable;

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
          TextOption.of(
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

  public IntOption maxPoolOption = StreamOptions.newMaxPool();

  public FileOption outputOption = newFolderOption();

  public FlagOption noReportOption = newNoReportOption();

  private transient @Nullable BiConsumer<Comparison, List<String>> listener;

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

  /** Hands each result, with its notes, to a view as well. A copy of the task has no listener. */
  public void setListener(BiConsumer<Comparison, List<String>> listener) {
    this.listener = listener;
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    OutputFolder folder = outputs.folder(outputOption);
    if (folder == null) {
      return ComparisonText.of(compare(monitor));
    }
    Path tableFile = folder.file("comparison.csv");
    Path runsFile = folder.file("runs.csv");
    Path reportFile = folder.file(Report.FILE);
    Comparison comparison = compare(monitor);
    Csv.write(comparison.table(), tableFile);
    Csv.write(comparison.runs(), runsFile);
    String text =
        ComparisonText.of(comparison)
            + "\n\nWritten to "
            + folder.path()
            + ": comparison.csv, runs.csv";
    if (noReportOption.isSet()) {
      folder.delete(Report.FILE);
      return text;
    }
    String command = getCLICreationString(Task.class).strip();
    OutputFile.replace(reportFile, Report.of(comparison, command, result(text).notes()));
    Drawing.obstacle().ifPresent(this::note);
    return text + ", " + Report.FILE;
  }

  private Comparison compare(TaskMonitor monitor) {
    Map<String, Supplier<Detector>> contenders = contenders();
    int seeds = seedsOption.getValue();
    Contest contest =
        new Contest(contenders, new Progress(monitor, 2.0 * seeds * contenders.size()));
    GraphStream stream = stream();
    GraphStream steady =
        steadyOption.getPreMaterializedObject() == null
            ? null
            : OptionTree.objectOf(steadyOption, GraphStream.class);
    GraphPool tested = runOn(stream, 0, false, contest, monitor);
    for (int run = 0; run < seeds; run++) {
      // A stream without a seed is the same every time, and is tested once.
      if (run > 0 && StreamOptions.isSeeded(stream)) {
        tested = runOn(stream, run, false, contest, monitor);
      }
      if (steady == null) {
        Course course = new Course(run + 1L, true, tested.size(), List.of());
        contest.run(course, tested.shuffle(run + 1L).toList());
      } else if (run == 0 || StreamOptions.isSeeded(steady)) {
        runOn(steady, run, true, contest, monitor);
      }
    }
    contest.notes().forEach(this::note);
    Comparison comparison = contest.result(toleranceOption.getValue());
    if (listener != null) {
      listener.accept(comparison, result("").notes());
    }
    return comparison;
  }

  /** Reads a stream with the seed of this run, runs every detector on it, and returns it. */
  private GraphPool runOn(
      GraphStream written, int run, boolean steady, Contest contest, TaskMonitor monitor) {
    GraphStream stream = (GraphStream) written.copy();
    long seed = StreamOptions.shiftSeed(stream, run);
    GraphSource source = openSource(stream, monitor);
    GraphPool pool = GraphPool.read("the stream", source, maxPoolOption.getValue());
    List<KnownChange> changes =
        source.knownChanges().stream()
            .filter(known -> known.index() <= pool.size())
            .map(known -> Wording.dated(known, pool.graphs().get((int) known.index() - 1).time()))
            .toList();
    if (steady && !changes.isEmpty()) {
      throw new InputException("-steady has a known change at graph " + changes.get(0).index());
    } else if (!steady && changes.isEmpty()) {
      note("The stream has no known change, so all alarms count as false: see -changes, -events.");
    }
    contest.run(new Course(seed, steady, pool.size(), changes), pool.graphs());
    return pool;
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
    boolean measured = false;
    for (Option item : items) {
      ChangeDetector detector =
          OptionTree.objectOf((ClassOption) item.copy(), ChangeDetector.class);
      measured |= !(detector instanceof GraphChangeDetector);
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

    if (!measured && !measuresOption.values().equals(List.of(GraphDetectors.DEFAULT_MEASURE))) {
      throw new InputException(
          "-measure is for detectors of numbers, and all of these take graphs");
    }
    return contenders;
  }

  /** Shows which trial is running, and ends the contest if the task is aborted. */
  private record Progress(TaskMonitor monitor, double trials) implements Contest.Listener {
    @Override
    public void starting(String detector, Course course, int trialsDone) {
      monitor.setCurrentActivity("Seed " + course.seed() + ": " + detector, trialsDone / trials);
    }

    @Override
    public void stepping() {
      stopIfAborted(monitor);
    }
  }
}
