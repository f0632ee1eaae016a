package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.VertexTable;
import graphstreams.output.GephiFile;
import graphstreams.report.html.Report;
import graphstreams.run.Clock;
import graphstreams.run.JsonLine;
import graphstreams.run.Monitoring;
import graphstreams.run.RunFiles;
import graphstreams.run.RunRecord;
import graphstreams.run.RunText;
import graphstreams.run.VertexFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.graphstreams.OptionTree;
import moa.graphstreams.Outputs;
import moa.graphstreams.SmartsOptions;
import moa.options.ClassOption;
import org.jspecify.annotations.Nullable;

/** Runs any change detector over a graph stream, and says when and how the stream changed. */
public final class MonitorGraphStream extends ResumableTask {
  private static final long serialVersionUID = 1L;

  /** With an output folder, {@code changes.csv} has the rest. */
  private static final int DRIFTS_BESIDE_FILES = 10;

  public ClassOption learnerOption =
      new ClassOption(
          "learner",
          'l',
          "The stream miner or change detector, ours or one of MOA's.",
          ChangeDetector.class,
          "LiveGraphMiner");

  public StringOption measureOption = GraphDetectors.newMeasureOption();

  public IntOption seriesEveryOption =
      new IntOption(
          "seriesEvery",
          'n',
          "The graphs between rows of series.csv (0 = the detector's own pace).",
          0,
          0,
          Integer.MAX_VALUE);

  public FileOption verticesOption =
      new FileOption(
          "vertices",
          'v',
          "A table such as id,name,department, by which a network's vertices and blocks are named.",
          null,
          null,
          false);

  public MultiChoiceOption gephiOption =
      new MultiChoiceOption(
          "gephi",
          'g',
          "Also save the network before and after each alarm, for Gephi.",
          new String[] {"none", "gexf", "graphml"},
          new String[] {"no such files", "as GEXF", "as GraphML"},
          0);

  private transient Monitoring.@Nullable Listener listener;

  @Override
  public String getPurposeString() {
    return "Watches a stream of graphs, and says when it changed and what changed.";
  }

  /** Lets a live view follow this task's runs. A copy of the task has no listener. */
  public void setListener(Monitoring.Listener listener) {
    this.listener = listener;
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    DriftNarrator narrator = new DriftNarrator(monitor);
    List<Monitoring.Listener> listeners = new ArrayList<>(List.of(narrator));
    if (listener != null) {
      listeners.add(listener);
    }
    String command = command(learnerOption);
    String name = learnerOption.getValueAsCLIString().split(" ", 2)[0];
    Monitoring job =
        new Monitoring(detector(), name, seriesEveryOption.getValue(), command, listeners);
    narrator.clock = job::clock;
    showVertices(job);
    job.smarts(SmartsOptions.of(this));
    return runJob(job, narrator, outputs, monitor);
  }

  private void showVertices(Monitoring job) {
    boolean saves = gephiOption.getChosenIndex() > 0;
    if (saves && outputOption.getFile() == null) {
      throw new InputException("-gephi needs a folder for its files: add -o FOLDER");
    }
    if (saves || verticesOption.getFile() != null) {
      job.showVertices(
          verticesOption.getFile() == null
              ? VertexTable.NONE
              : VertexFile.read(verticesOption.getValue()),
          saves
              ? GephiFile.Format.valueOf(gephiOption.getChosenLabel().toUpperCase(Locale.ROOT))
              : null);
    }
  }

  private Detector detector() {
    ChangeDetector chosen = OptionTree.objectOf(learnerOption, ChangeDetector.class);
    GraphDetectors.refuseIdleMeasure(chosen, measureOption.getValue());
    if (checkpointOption.getFile() != null && !GraphDetectors.canBeSaved(chosen)) {
      throw new InputException(
          learnerOption.getValueAsCLIString()
              + " cannot be saved: leave out -checkpoint, or use a detector such as SeqDrift");
    }
    return GraphDetectors.of(chosen, measureOption.getValue());
  }

  private final class DriftNarrator extends Narrator implements Monitoring.Listener {
    Supplier<Clock> clock = () -> new Clock(List.of());

    DriftNarrator(TaskMonitor monitor) {
      super(monitor);
    }

    @Override
    public void changed(Change change) {
      if (change.isAlarm()) {
        announce(() -> RunText.of(change, clock.get()), () -> JsonLine.of(change, clock.get()));
      }
    }

    @Override
    public void progressed(RunRecord record) {
      preview(() -> RunText.of(record, DRIFTS_BESIDE_FILES), () -> Report.of(record));
    }

    @Override
    public void finished(RunRecord record, RunFiles files) {
      int drifts = toList(files, DRIFTS_BESIDE_FILES, RunRecord.MOST_CHANGES);
      sumUp(RunText.of(record, drifts), record.notes(), Report.of(record), files);
    }
  }
}
