package graphstreams.run;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Renews the report of a live run when there are new graphs, with longer pauses if that is slow.
 */
final class Refresher {
  private static final long TICK_MILLIS = 1000;
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long LONGEST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(60);
  private static final int PAUSE_PER_WORK = 20;

  private final Consumer<RunFiles> writer;
  private final Timer timer = new Timer("report-refresher", true);
  private long shown;
  private long dueAt = System.nanoTime();

  Refresher(Consumer<RunFiles> writer) {
    this.writer = writer;
  }

  /** Calls this every second until stopped. */
  void start(Runnable tick) {
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            tick.run();
          }
        };
    timer.schedule(task, TICK_MILLIS, TICK_MILLIS);
  }

  void renew(long graphs, Runnable showProgress, RunFiles files) {
    long start = System.nanoTime();
    if (graphs != shown && start - dueAt >= 0) {
      shown = graphs;
      showProgress.run();
      writer.accept(files);
      long end = System.nanoTime();
      dueAt =
          end
              + Math.max(
                  PAUSE_NANOS, Math.min(LONGEST_PAUSE_NANOS, PAUSE_PER_WORK * (end - start)));
    }
  }

  void stop() {
    timer.cancel();
  }
}
