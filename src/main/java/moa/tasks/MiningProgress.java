package moa.tasks;

import java.util.function.LongConsumer;

/** Shows the patterns that a miner has found, and lets the monitor pause or abort it. */
final class MiningProgress implements LongConsumer {
  private static final long NANOS_BETWEEN_TEXTS = 100_000_000;

  private final String activity;
  private final TaskMonitor monitor;
  private volatile long shownAt = System.nanoTime();

  MiningProgress(int graphCount, TaskMonitor monitor) {
    this.monitor = monitor;
    activity = "Mining " + graphCount + " graphs";
    monitor.setCurrentActivity(activity, -1);
  }

  @Override
  public void accept(long found) {
    GraphTask.stopIfAborted(monitor);
    long now = System.nanoTime();
    if (now - shownAt > NANOS_BETWEEN_TEXTS) {
      shownAt = now;
      monitor.setCurrentActivityDescription(activity + ": " + found + " patterns so far");
    }
  }
}
