package moa.tasks;

import com.github.javacliparser.IntOption;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.report.html.Report;
import graphstreams.run.Monitoring;
import graphstreams.run.RunFiles;
import graphstreams.run.RunRecord;
import graphstreams.run.RunText;
import java.util.ArrayList;
import java.util.List;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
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

  public StringOption measureOption =
      new StringOption(
          "measure", 'm', GraphDetectors.MEASURE_PURPOSE, GraphDetectors.DEFAULT_MEASURE);

  public IntOption seriesEveryOption =
      new IntOption(
          "seriesEvery",
          'n',
          "The graphs between rows of series.csv (0 = the detector's own pace).",
          0,
          0,
          Integer.MAX_VALUE);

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
  protected String run(TaskMonitor monitor) {
    if (outputOption.getFile() != null) {
      Report.expect();
    }
    Narrator narrator = new Narrator(monitor);
    List<Monitoring.Listener> listeners = new ArrayList<>(List.of(narrator));
    if (listener != null) {
      listeners.add(listener);
    }
    String command = command(learnerOption);
    Monitoring job = new Monitoring(detector(), seriesEveryOption.getValue(), command, listeners);
    return runJob(job, () -> narrator.summary, monitor);
  }

  private Detector detector() {
    ChangeDetector chosen = (ChangeDetector) getPreparedClassOption(learnerOption);
    String name = chosen.getClass().getSimpleName();
    if (chosen instanceof GraphChangeDetector
        && !measureOption.getValue().equals(GraphDetectors.DEFAULT_MEASURE)) {
      throw new InputException("-measure is for detectors of numbers; " + name + " takes graphs");
    }
    if (checkpointOption.getFile() != null && !GraphDetectors.canBeSaved(chosen)) {
      throw new InputException(
          learnerOption.getValueAsCLIString()
              + " cannot be saved: leave out -checkpoint, or use a detector such as SeqDrift");
    }
    return GraphDetectors.of(chosen, measureOption.getValue());
  }

  /** Puts the run into words: live drifts, MOA's previews and the summary. */
  private final class Narrator implements Monitoring.Listener {
    private final TaskMonitor monitor;
    private final boolean live = isLive();
    private String summary = "";

    Narrator(TaskMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void changed(Change change) {
      if (live && change.isDrift()) {
        announce(RunText.of(change));
      }
    }

    @Override
    public void progressed(RunRecord record) {
      if (monitor.resultPreviewRequested()) {
        monitor.setLatestResultPreview(RunText.of(record, DRIFTS_BESIDE_FILES));
      }
    }

    @Override
    public void finished(RunRecord record, RunFiles files) {
      int drifts = files.areKept() ? DRIFTS_BESIDE_FILES : RunRecord.MOST_CHANGES;
      summary = RunText.of(record, live ? 0 : drifts);
      record.notes().forEach(MonitorGraphStream.this::note);
      Report.of(record).addTo(files, MonitorGraphStream.this::note);
    }
  }
}
