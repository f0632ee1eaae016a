package moa.gui.graphs;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/**
 * Work off the window's thread, which does not keep the program from ending. Its result or its
 * fault is handed over on the window's thread.
 */
final class Background {
  /** A thread for each piece of work, as a run may wait for input for ever. */
  static final Background RUNS = new Background(job -> daemon(job).start());

  /** One thread for all: two that initialise CDK together may wait for each other for ever. */
  static final Background DRAWING =
      new Background(Executors.newSingleThreadExecutor(Background::daemon));

  private final Executor threads;

  private Background(Executor threads) {
    this.threads = threads;
  }

  <T> void start(Supplier<T> work, Consumer<T> then, Consumer<Throwable> faults) {
    threads.execute(
        () -> {
          try {
            T result = work.get();
            SwingUtilities.invokeLater(() -> then.accept(result));
          } catch (RuntimeException | Error fault) {
            SwingUtilities.invokeLater(() -> faults.accept(fault));
          }
        });
  }

  private static Thread daemon(Runnable job) {
    Thread thread = new Thread(job, "graph-streams");
    thread.setDaemon(true);
    return thread;
  }
}
