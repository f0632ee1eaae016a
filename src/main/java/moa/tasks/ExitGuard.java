package moa.tasks;

import graphstreams.InputException;
import java.io.PrintStream;
import java.time.Duration;

/** Does some last work if the program is told to end, as by Ctrl-C, but does not wait for ever. */
final class ExitGuard {
  private final Thread hook;

  /** Guards from now until {@link #withdraw}. */
  ExitGuard(Runnable lastWork, Duration grace) {
    hook = new Thread(() -> finishInTime(lastWork, grace, System.err));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Returns false if the program is ending, and so the guard has the last word. */
  boolean withdraw() {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      return false;
    }
  }

  static void finishInTime(Runnable work, Duration grace, PrintStream err) {
    Thread worker = new Thread(() -> finish(work, err));
    worker.start();
    try {
      worker.join(grace.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (worker.isAlive()) {
      err.println("Note: Stopped while the learner was busy, without the final files.");
    }
  }

  private static void finish(Runnable work, PrintStream err) {
    try {
      work.run();
    } catch (InputException e) {
      err.println("error: " + e.getMessage());
    }
  }
}
