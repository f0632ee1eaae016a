package graphstreams.run;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.state.Bookmark;
import graphstreams.state.ResumableSource;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoints of one {@link Run}. They hold only graphs that are final: the run is saved just
 * before it takes one that is not, and afterwards only the source's mark is brought up to date.
 */
final class Saver {
  private static final long EVERY_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Checkpoints where;
  private final LearnerJob job;
  private final RunFiles files;
  private final Fingerprint fingerprint = new Fingerprint();
  private @Nullable Checkpoint found;
  private volatile @Nullable ResumableSource source;

  /** The graphs of the run before the source's first. */
  private long before;

  private @Nullable Checkpoint lastFinal;
  private long savedAt = System.nanoTime();

  Saver(Checkpoints where, LearnerJob job, RunFiles files) {
    this.where = where;
    this.job = job;
    this.files = files;
  }

  /** Restores the job from the checkpoint, if there is one, and changes no file. */
  Bookmark restore() {
    if (!Files.exists(where.file())) {
      // A job that cannot be saved says so now.
      StateWriter.bytesOf(job);
      return Bookmark.NONE;
    }
    try {
      Checkpoint saved = Checkpoint.read(where.file());
      saved.checkSettings(where.settings(), files.areKept());
      files.check(saved.tables());
      StateReader.restore(job, saved.job());
      found = saved;
      return saved.bookmark();
    } catch (InputException e) {
      throw refusal(String.valueOf(e.getMessage()), "");
    }
  }

  /** Reads past the graphs that the checkpoint covers, and returns it; null for a new run. */
  @Nullable Checkpoint catchUp(ResumableSource input) {
    source = input;
    if (found == null) {
      return null;
    }
    before = found.bookmark().graphsBefore(input);
    long covered = found.bookmark().graphs() - before;
    String advice =
        found.bookmark().mark().length == 0
            ? "for -continue, run once more on the old input first; "
            : "input that starts where the old one ended needs -continue; ";
    for (long read = 0; read < covered; read++) {
      Graph graph = input.next();
      if (graph == null) {
        throw refusal("it covers " + covered + " graphs, and the input has " + read, advice);
      }
      fingerprint.add(graph);
      job.recall(before + read + 1, graph);
    }
    if (covered > 0 && !found.fits(fingerprint)) {
      throw refusal(
          "it was made from other input (the first " + covered + " graphs differ)", advice);
    }
    return found;
  }

  /** Called before the job takes the graph after these. */
  void beforeGraph(long graphs) {
    if (source != null && source.settled() == graphs - before) {
      lastFinal = checkpoint(graphs, new byte[0]);
    }
  }

  /** Called when the job has taken the last of these graphs. */
  void afterGraph(long graphs, Graph graph) {
    fingerprint.add(graph);
    boolean firstUnsettled = lastFinal != null && lastFinal.bookmark().graphs() == graphs - 1;
    boolean due = where.every() > 0 ? graphs % where.every() == 0 : isOverdue();
    if (firstUnsettled || (isSettled(graphs) && (due || graphs == before + 1))) {
      save(graphs);
    }
  }

  boolean isOverdue() {
    return System.nanoTime() - savedAt > EVERY_NANOS;
  }

  /** Saves as many of these graphs as are final, if the source can be saved. */
  void save(long graphs) {
    savedAt = System.nanoTime();
    if (source == null) {
      return;
    }
    if (isSettled(graphs)) {
      byte[] mark = source.mark(graphs - before);
      if (mark != null) {
        checkpoint(graphs, mark).write(where.file());
      }
    } else if (lastFinal != null) {
      byte[] mark = source.mark(lastFinal.bookmark().graphs() - before);
      if (mark != null) {
        lastFinal.withMark(mark).write(where.file());
      }
    }
  }

  /** Whether the source is open, and the run does not go on from a checkpoint. */
  boolean isNew() {
    return source != null && found == null;
  }

  void delete() {
    where.file().toFile().delete();
  }

  private boolean isSettled(long graphs) {
    boolean asFound = found != null && graphs == found.bookmark().graphs();
    return source != null && (asFound || source.settled() >= graphs - before);
  }

  private Checkpoint checkpoint(long graphs, byte[] mark) {
    byte[] state = StateWriter.bytesOf(job);
    boolean seeks = source != null && source.seeks();
    return new Checkpoint(
        where.settings(),
        new Bookmark(graphs, seeks ? graphs : before, mark),
        fingerprint.value(),
        fingerprint.weights(),
        files.areKept(),
        files.sync(),
        state);
  }

  private InputException refusal(String reason, String advice) {
    return new InputException(
        "cannot go on from "
            + where.file()
            + ": "
            + reason
            + "; "
            + advice
            + "to start again, delete it or name another");
  }
}
