package graphstreams.mining.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Threads that work through jobs which may add more jobs. The latest job is taken first. The
 * calling thread works too, and the first failure stops all and is thrown as it was.
 *
 * @param <W> what each thread keeps for itself between jobs
 */
final class Crew<W> {
  private final Deque<Consumer<W>> jobs;
  private int busy;
  private volatile boolean hungry;
  private volatile @Nullable Throwable failure;

  private Crew(List<Consumer<W>> first) {
    jobs = new ArrayDeque<>(first);
  }

  /** Does all jobs. {@code hire} makes a thread's own object. */
  static <W> void run(int threads, List<Consumer<W>> jobs, Function<Crew<W>, W> hire) {
    Crew<W> crew = new Crew<>(jobs);
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread thread = new Thread(() -> crew.work(hire), "subgraph-miner-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    crew.work(hire);
    try {
      for (Thread thread : others) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("mining was interrupted");
    }
    crew.throwFailure();
  }

  private void work(Function<Crew<W>, W> hire) {
    try {
      W worker = hire.apply(this);
      for (Consumer<W> job = take(false); job != null; job = take(true)) {
        job.accept(worker);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new CancellationException("mining was interrupted"));
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Whether a thread is waiting for a job. */
  boolean isHungry() {
    return hungry;
  }

  /** Ends a long job if another has failed, or this thread is interrupted. */
  void stopIfOver() {
    if (failure != null || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("mining was interrupted");
    }
  }

  synchronized void add(Consumer<W> job) {
    hungry = false;
    jobs.push(job);
    notifyAll();
  }

  private synchronized @Nullable Consumer<W> take(boolean finishedOne) throws InterruptedException {
    busy -= finishedOne ? 1 : 0;
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    while (failure == null && jobs.isEmpty() && busy > 0) {
      hungry = true;
      wait();
    }
    if (failure != null || jobs.isEmpty()) {
      notifyAll();
      return null;
    }
    busy++;
    return jobs.pop();
  }

  private synchronized void fail(Throwable cause) {
    jobs.clear();
    failure = failure == null ? cause : failure;
    notifyAll();
  }

  private synchronized void throwFailure() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
