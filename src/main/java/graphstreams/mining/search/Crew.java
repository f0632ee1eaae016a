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
 * Threads that work through jobs which may add more jobs. The latest job is taken first, so the
 * search stays deep and few tables are alive at once; any thread may take a job at any depth. The
 * calling thread works too, and the first failure stops all and is thrown as it was.
 *
 * @param <W> what each thread keeps for itself between jobs
 */
final class Crew<W> {
  private final Deque<Consumer<W>> jobs;
  private int busy;
  private @Nullable Throwable failure;

  private Crew(List<Consumer<W>> first) {
    jobs = new ArrayDeque<>(first);
  }

  /** Does all jobs. {@code hire} makes a thread's own object, given the way to add jobs. */
  static <W> void run(
      int threads, List<Consumer<W>> jobs, Function<Consumer<Consumer<W>>, W> hire) {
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

  private void work(Function<Consumer<Consumer<W>>, W> hire) {
    try {
      W worker = hire.apply(this::add);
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

  private synchronized void add(Consumer<W> job) {
    jobs.push(job);
    notifyAll();
  }

  private synchronized @Nullable Consumer<W> take(boolean finishedOne) throws InterruptedException {
    busy -= finishedOne ? 1 : 0;
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    while (failure == null && jobs.isEmpty() && busy > 0) {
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
