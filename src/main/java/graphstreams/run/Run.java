package graphstreams.run;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.output.OutputFolder;
import graphstreams.run.RunStatus.Phase;
import graphstreams.state.Bookmark;
import graphstreams.state.GraphLog;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a {@link LearnerJob} over a stream, which can be stopped and taken up again.
 *
 * <p>A checkpoint holds the job's state, the length of each growing table and a fingerprint of the
 * graphs read. Resuming reads those graphs again unless the input goes on after them, checks them
 * and the tables, and cuts the tables back to those lengths; so however the run was ended, no row
 * is lost or doubled. Nothing is written before the checks have passed or, in a new run, before the
 * job has taken a graph. If the job refuses one of its first thousand graphs, the files of an
 * earlier run are put back.
 *
 * <p>One thread calls {@link #read}, once; any thread may call {@link #stop}.
 */
@Internal
public final class Run {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final int TRIAL_GRAPHS = 1000;

  private final LearnerJob job;
  private final RunFiles files;
  private final @Nullable Saver saver;

  /** Held for all but reading, which may wait for ever. Fair, so that a stop gets its turn. */
  private final Lock lock = new ReentrantLock(true);

  private Phase phase = Phase.RUNNING;
  private boolean readsAhead;
  private boolean begun;
  private long graphs;
  private long resumedAt;
  private long progressAt = System.nanoTime() - PROGRESS_NANOS;
  private @Nullable Refresher refresher;
  private @Nullable RuntimeException idleFault;
  private List<KnownChange> knownChanges = List.of();
  private List<String> notes = List.of();

  /** Without a folder no tables are written, and without checkpoints the run is not saved. */
  public Run(LearnerJob job, @Nullable OutputFolder folder, @Nullable Checkpoints checkpoints) {
    this.job = job;
    files = new RunFiles(folder);
    saver = checkpoints == null ? null : new Saver(checkpoints, job, files);
  }

  /**
   * Lets the job work on graphs before their turn. It is not for live input, where a graph would
   * have to wait for later ones.
   */
  public void readAhead() {
    readsAhead = true;
  }

  /**
   * For live input: has the job show its progress and the writer renew its files now and then, and
   * saves the run, even while no graph arrives.
   */
  public void keepFresh(Consumer<RunFiles> writer) {
    refresher = new Refresher(writer);
  }

  /** Reads a source that stands at its start. It is closed at the end. */
  public RunStatus read(GraphSource source) {
    return readFrom(at -> GraphLog.of(source, new Resumption(at, saver != null, false, () -> {})));
  }

  /**
   * Opens a source where any checkpoint left it, and feeds it to the job until it ends or the run
   * is stopped. A source stops the run by throwing a {@link CancellationException}.
   */
  public RunStatus readFrom(Function<Bookmark, ResumableSource> opener) {
    try (ResumableSource source = opener.apply(saver == null ? Bookmark.NONE : saver.restore())) {
      feed(source);
    } catch (CancellationException e) {
      end(Phase.STOPPED, null);
    } finally {
      abandon();
    }
    return locked(this::status);
  }

  private void feed(ResumableSource source) {
    try {
      Checkpoint saved = saver == null ? null : saver.catchUp(source);
      if (saved != null) {
        resume(source, saved);
      }
      if (refresher != null) {
        refresher.start(this::refresh);
      }
      GraphSource input = readsAhead ? ReadAhead.of(source, job.lookahead()) : source;
      boolean running = true;
      while (running) {
        running = step(input, source);
      }
    } catch (CancellationException e) {
      end(Phase.STOPPED, source);
    }
  }

  /** A fault here has nobody to tell, so the next graph raises it. */
  private void refresh() {
    lock.lock();
    try {
      if (phase == Phase.RUNNING && begun && refresher != null) {
        if (saver != null && saver.isOverdue()) {
          saver.save(graphs);
        }
        refresher.renew(graphs, () -> job.progress(status()), files);
      }
    } catch (RuntimeException fault) {
      idleFault = fault;
    } finally {
      lock.unlock();
    }
  }

  /**
   * Ends the run after the graph in hand, even while {@link #read} waits for input: saves it and
   * has the job finish. Returns how the run ended, or null if it has no result: it had not begun,
   * or it failed.
   */
  public @Nullable RunStatus stop() {
    end(Phase.STOPPED, null);
    return locked(() -> begun && phase != Phase.FAILED) ? locked(this::status) : null;
  }

  /** The names of the files written. */
  public List<String> fileNames() {
    return locked(files::names);
  }

  private boolean step(GraphSource input, GraphSource source) {
    Graph graph;
    try {
      graph = input.next();
    } catch (InputException fault) {
      // The job is whole, so a mended input can go on from here.
      end(Phase.FAILED, source);
      throw fault;
    }
    if (graph == null) {
      end(Phase.COMPLETE, source);
      return false;
    }
    lock.lock();
    try {
      if (phase == Phase.RUNNING) {
        // If the job throws, it is left half way through a graph and must not be saved.
        phase = Phase.FAILED;
        take(graph, source);
        phase = Phase.RUNNING;
      }
      return phase == Phase.RUNNING;
    } finally {
      lock.unlock();
    }
  }

  private void take(Graph graph, GraphSource source) {
    if (idleFault != null) {
      throw idleFault;
    }
    if (saver != null) {
      saver.beforeGraph(graphs);
    }
    try {
      job.accept(++graphs, graph, files);
    } catch (InputException refusal) {
      if (files.rollBack() && saver != null) {
        saver.delete();
      }
      throw refusal;
    }
    if (graphs == TRIAL_GRAPHS) {
      files.commit();
    }
    begun = true;
    long now = System.nanoTime();
    if (saver != null) {
      saver.afterGraph(graphs, graph);
    }
    if (now - progressAt >= PROGRESS_NANOS) {
      progressAt = now;
      listenTo(source);
      job.progress(status(Phase.RUNNING));
    }
  }

  /** Only the reading thread may pass a source. */
  private void end(Phase ending, @Nullable GraphSource source) {
    lock.lock();
    try {
      if (phase != Phase.RUNNING) {
        return;
      }
      phase = Phase.FAILED;
      if (begun || ending == Phase.COMPLETE) {
        if (source != null) {
          listenTo(source);
        }
        if (saver != null) {
          saver.save(graphs);
        }
        job.finish(status(ending), files);
        files.flush();
        files.commit();
        files.close();
      } else if (ending == Phase.STOPPED && refresher != null && saver != null && saver.isNew()) {
        // Live input cannot be had again, and may have begun a first snapshot.
        saver.save(graphs);
      }
      phase = ending;
    } finally {
      lock.unlock();
    }
  }

  /** After a fault, keeps the rows so far and leaves nothing for {@link #stop} to save. */
  private void abandon() {
    lock.lock();
    try {
      phase = phase == Phase.RUNNING ? Phase.FAILED : phase;
      if (refresher != null) {
        refresher.stop();
      }
      files.commit();
      files.close();
    } finally {
      lock.unlock();
    }
  }

  private void resume(GraphSource source, Checkpoint saved) {
    lock.lock();
    try {
      if (phase == Phase.RUNNING) {
        files.resume(saved.tables());
        graphs = saved.bookmark().graphs();
        resumedAt = graphs;
        listenTo(source);
        begun = true;
      }
    } finally {
      lock.unlock();
    }
  }

  private void listenTo(GraphSource source) {
    knownChanges = source.knownChanges().stream().filter(known -> known.index() <= graphs).toList();
    notes = List.copyOf(source.notes());
  }

  private RunStatus status() {
    return status(phase);
  }

  private RunStatus status(Phase now) {
    return new RunStatus(graphs, resumedAt, now, knownChanges, notes);
  }

  private <T> T locked(Supplier<T> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }
}
