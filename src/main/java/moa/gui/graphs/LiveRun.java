package moa.gui.graphs;

import graphstreams.run.Monitoring;
import graphstreams.run.RunFiles;
import graphstreams.run.RunRecord;
import java.util.Optional;
import moa.graphstreams.cli.Catalog;
import moa.tasks.MonitorGraphStream;
import moa.tasks.StandardTaskMonitor;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/** A task on a thread of its own. The window looks in when it has time, and is never waited for. */
final class LiveRun implements Monitoring.Listener {
  final TaskMonitor monitor = new StandardTaskMonitor();

  private volatile @Nullable RunRecord record;
  private @Nullable String fault;
  private boolean ended;

  private LiveRun() {}

  static LiveRun start(MonitorGraphStream task) {
    LiveRun run = new LiveRun();
    task.setListener(run);
    Background.RUNS.start(
        () -> Optional.ofNullable(task.doTask(run.monitor, name -> null)),
        result -> run.ended = true,
        fault -> {
          run.fault = Catalog.explain(fault);
          run.ended = true;
        });
    return run;
  }

  @Override
  public void progressed(RunRecord latest) {
    record = latest;
  }

  @Override
  public void finished(RunRecord last, RunFiles files) {
    record = last;
  }

  /** The run so far; null before its first graph. */
  @Nullable RunRecord record() {
    return record;
  }

  /** What went wrong, in words. */
  @Nullable String fault() {
    return fault;
  }

  boolean hasEnded() {
    return ended;
  }
}
