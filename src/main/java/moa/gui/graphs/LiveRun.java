package moa.gui.graphs;

import graphstreams.report.html.Report;
import graphstreams.run.Monitoring;
import graphstreams.run.RunFiles;
import graphstreams.run.RunRecord;
import graphstreams.run.RunStatus;
import graphstreams.sketch.Digits;
import java.util.List;
import java.util.Optional;
import moa.graphstreams.cli.Catalog;
import moa.tasks.CompareDetectors;
import moa.tasks.ExploreGraphs;
import moa.tasks.GraphTask;
import moa.tasks.MonitorGraphStream;
import moa.tasks.StandardTaskMonitor;
import moa.tasks.Task;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/** A task on a thread of its own. The window looks in when it has time, and is never waited for. */
final class LiveRun implements Monitoring.Listener {
  final TaskMonitor monitor = new StandardTaskMonitor();

  /**
   * What a task has found so far.
   *
   * @param found a {@link RunRecord}, a {@link Comparison} or an {@link Exploration}
   * @param counts the same in a few words
   * @param notes what a comparison's task says beside it
   */
  record Result(Object found, String counts, List<String> notes, Report report) {}

  private volatile @Nullable Result result;
  private @Nullable String fault;
  private boolean ended;

  private LiveRun() {}

  static LiveRun start(GraphTask task) {
    LiveRun run = new LiveRun();
    run.listenTo(task);
    Background.RUNS.start(
        () -> Optional.ofNullable(task.doTask(run.monitor, name -> null)),
        result -> run.ended = true,
        fault -> {
          run.fault = Catalog.explain(fault);
          run.ended = true;
        });
    return run;
  }

  private void listenTo(GraphTask task) {
    if (task instanceof MonitorGraphStream watch) {
      watch.setListener(this);
    } else if (task instanceof ExploreGraphs explore) {
      explore.setListener(
          found ->
              result =
                  new Result(
                      found,
                      Digits.count(found.headlines().size(), "finding"),
                      List.of(),
                      explore.reportOf(found)));
    } else if (task instanceof CompareDetectors compare) {
      String command = compare.getCLICreationString(Task.class).strip();
      compare.setListener(
          (found, notes) ->
              result =
                  new Result(
                      found,
                      Digits.count(found.rows().size() - 1L, "detector")
                          + " and a blind timer"
                          + (found.rows().get(0).score().changes() == 0
                              ? "; with no known change, every alarm counts as false"
                              : ""),
                      notes,
                      Report.of(found, command, notes)));
    }
  }

  @Override
  public void progressed(RunRecord latest) {
    result = new Result(latest, counts(latest), List.of(), Report.of(latest));
  }

  @Override
  public void finished(RunRecord last, RunFiles files) {
    progressed(last);
  }

  private static String counts(RunRecord record) {
    String graphs = Digits.count(record.status().graphs(), "graph");
    if (record.untested() != null && record.status().phase() != RunStatus.Phase.RUNNING) {
      return graphs + "; " + record.detector() + " could not test: " + record.untested();
    }
    int known = record.status().knownChanges().size();
    return graphs
        + ", "
        + Digits.count(record.alarmCount(), record.alarmNoun())
        + " by "
        + record.detector()
        + (known == 0 ? "" : ", " + Digits.count(known, "known change") + " (dashed)");
  }

  /** Null until the task has something to show. */
  @Nullable Result result() {
    return result;
  }

  /** What went wrong, in words. */
  @Nullable String fault() {
    return fault;
  }

  boolean hasEnded() {
    return ended;
  }
}
