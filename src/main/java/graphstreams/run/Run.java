package graphstreams.run;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.output.OutputFolder;
import graphstreams.run.RunStatus.Phase;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a {@link LearnerJob} over a stream, which can be stopped and taken up again.
 *
 * <p>A checkpoint holds the job's state, the length of each growing table and a fingerprint of the
 * graphs read. Resuming reads those graphs again, checks them and the tables, and cuts the tables
 * back to those lengths; so however the run was ended, no row is lost or doubled. Nothing is
 * written before the checks have passed or, in a new run, before the job has taken a graph. If the
 * job refuses one of its first thousand graphs, the files of an earlier run are put back.
 *
 * <p>One thread calls {@link #read}, once; any thread may call {@link #stop}.
 */
@Internal
public final class Run {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final int TRIAL_GRAPHS = 1000;
  private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final LearnerJob job;
  private final RunFiles files;
  private final @Nullable Checkpoints checkpoints;
  private final Fingerprint fingerprint = new Fingerprint();

  /** Held for all but reading, which may wait for ever. Fair, so that a stop gets its turn. */
  private final Lock lock = new ReentrantLock(true);

  private Phase phase = Phase.RUNNING;
  private boolean readsAhead;
  private boolean begun;
  private long graphs;
  private long resumedAt;
  private long progressAt = System.nanoTime() - PROGRESS_NANOS;
  private long savedAt;
  private List<KnownChange> knownChanges = List.of();
  private List<String> notes = List.of();

  /** Without a folder no tables are written, and without checkpoints the run is not saved. */
  public Run(LearnerJob job, @Nullable OutputFolder folder, @Nullable Checkpoints checkpoints) {
    this.job = job;
    this.checkpoints = checkpoints;
    files = new RunFiles(folder);
  }

  /**
   * Lets the job work on graphs before their turn. It is not for live input, where a graph would
   * have to wait for later ones.
   */
  public void readAhead() {
    readsAhead = true;
  }

  /**
   * Feeds the source to the job until it ends or the run is stopped. A source stops the run by
   * throwing a {@link CancellationException}. The caller closes the source.
   */
  public RunStatus read(GraphSource source) {
    try {
      if (checkpoints != null && Files.exists(checkpoints.file())) {
        resume(source, checkpoints);
      } else if (checkpoints != null) {
        // A job that cannot be saved says so now.
        StateWriter.bytesOf(job);
      }
      GraphSource input = readsAhead ? ReadAhead.of(source, job.lookahead()) : source;
      boolean running = true;
      while (running) {
        running = step(input, source);
      }
    } catch (CancellationException e) {
      end(Phase.STOPPED, source);
    } finally {
      abandon();
    }
    return locked(this::status);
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
    try {
      job.accept(++graphs, graph, files);
    } catch (InputException refusal) {
      if (files.rollBack() && checkpoints != null) {
        checkpoints.file().toFile().delete();
      }
      throw refusal;
    }
    if (graphs == TRIAL_GRAPHS) {
      files.commit();
    }
    begun = true;
    long now = System.nanoTime();
    if (checkpoints != null) {
      fingerprint.add(graph);
      long every = checkpoints.every();
      if (graphs == 1 || (every > 0 ? graphs % every == 0 : now - savedAt > CHECKPOINT_NANOS)) {
        save(checkpoints);
      }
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
        if (checkpoints != null) {
          save(checkpoints);
        }
        job.finish(status(ending), files);
        files.flush();
        files.commit();
        files.close();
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
      files.commit();
      files.close();
    } finally {
      lock.unlock();
    }
  }

  private void save(Checkpoints where) {
    byte[] state = StateWriter.bytesOf(job);
    new Checkpoint(
            where.settings(), graphs, fingerprint.value(), files.areKept(), files.sync(), state)
        .write(where.file());
    savedAt = System.nanoTime();
  }

  private void resume(GraphSource source, Checkpoints where) {
    Checkpoint saved;
    try {
      saved = Checkpoint.read(where.file());
      saved.checkSettings(where.settings(), files.areKept());
      files.check(saved.tables());
      StateReader.restore(job, saved.job());
    } catch (InputException e) {
      throw refusal(where, String.valueOf(e.getMessage()));
    }
    for (long read = 0; read < saved.graphs(); read++) {
      Graph graph = source.next();
      if (graph == null) {
        throw refusal(where, "it covers " + saved.graphs() + " graphs, and the input has " + read);
      }
      fingerprint.add(graph);
    }
    if (fingerprint.value() != saved.fingerprint()) {
      throw refusal(
          where, "it was made from other input (the first " + saved.graphs() + " graphs differ)");
    }
    lock.lock();
    try {
      if (phase == Phase.RUNNING) {
        files.resume(saved.tables());
        graphs = saved.graphs();
        resumedAt = graphs;
        savedAt = System.nanoTime();
        listenTo(source);
        begun = true;
      }
    } finally {
      lock.unlock();
    }
  }

  private static InputException refusal(Checkpoints where, String reason) {
    return new InputException(
        "cannot go on from "
            + where.file()
            + ": "
            + reason
            + "; to start again, delete it or name another");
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
