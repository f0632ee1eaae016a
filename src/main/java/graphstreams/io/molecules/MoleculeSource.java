package graphstreams.io.molecules;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Missing;
import graphstreams.io.text.ReadLog;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A reader of molecules, whose parsing costs far more than finding the records. The caller's thread
 * cuts a file into batches, other cores parse a few batches ahead, and the caller joins in when it
 * would have to wait. Graphs, warnings and faults come in the file's order. Live input is parsed
 * record by record.
 */
abstract class MoleculeSource extends FileSource {
  private static final int BATCH_CHARS = 1 << 15;
  private static final int MOST_THREADS = 8;

  private final MoleculeOptions options;
  private final int helpers;
  private final Deque<Batch> batches = new ArrayDeque<>();
  private Iterator<Entry> current = Collections.emptyIterator();
  private @Nullable InputException failure;
  private boolean exhausted;
  private boolean started;
  private boolean atEnd;

  /** The text of one record, and then what came of it. */
  static final class Entry {
    private final long line;
    private final String text;
    private @Nullable Graph graph;
    private boolean atEnd;

    /** What is unusual about the graph, or why there is none. */
    private List<String> remarks = List.of();

    Entry(long line, String text) {
      this.line = line;
      this.text = text;
    }

    /** No record, but something to count when the reader gets this far. */
    static Entry remarkOnly(String remark) {
      Entry entry = new Entry(0, "");
      entry.remarks = List.of(remark);
      return entry;
    }

    private boolean isRecord() {
      return line > 0;
    }
  }

  /** Parses records on one thread. */
  interface Parser {
    Graph parse(String text);
  }

  MoleculeSource(Lines lines, String format, MoleculeOptions options) {
    super(lines, new ReadLog(lines, format, options.read()));
    if (options.read().directed()) {
      throw new InputException(lines.name() + " holds molecules, which cannot be -directed");
    }
    this.options = options;
    if (options.spelling() == Spelling.FIRST_RELEASE) {
      log.note("read as release 1.0 did, which began this run: groups stay as they are spelt");
    }
    helpers = lines.isLive() ? 0 : Math.min(options.threads(), MOST_THREADS) - 1;
  }

  /** Whether a cell says that there is no time. To release 1.0 a mark such as NA was a fault. */
  final boolean isNoTime(String cell) {
    return cell.isEmpty() || (Missing.isMark(cell) && options.spelling() != Spelling.FIRST_RELEASE);
  }

  /** The next record of the file, or null. */
  abstract @Nullable Entry nextEntry();

  abstract Parser newParser(MoleculeGraphs molecules);

  @Override
  protected final @Nullable Graph read() {
    while (current.hasNext() || nextBatch()) {
      Entry entry = current.next();
      if (entry.graph == null && entry.isRecord()) {
        log.skip(entry.line, entry.remarks.get(0));
      } else if (!entry.remarks.isEmpty()) {
        entry.remarks.forEach(log::tally);
      }
      if (entry.graph != null) {
        log.accept();
        atEnd = entry.atEnd;
        return entry.graph;
      }
    }
    return null;
  }

  @Override
  protected final boolean mayGrow() {
    return atEnd;
  }

  private boolean nextBatch() {
    int wanted = started ? 1 + 4 * helpers : 1;
    started = true;
    while (!exhausted && batches.size() < wanted) {
      cutBatch();
    }
    Batch batch = batches.poll();
    if (batch == null) {
      if (failure != null) {
        throw failure;
      }
      return false;
    }
    batch.run();
    for (Iterator<Batch> later = batches.iterator(); later.hasNext() && !batch.done.isDone(); ) {
      later.next().run();
    }
    current = batch.await().iterator();
    return true;
  }

  private void cutBatch() {
    List<Entry> entries = new ArrayList<>();
    try {
      for (int chars = 0; chars < (lines.isLive() ? 1 : BATCH_CHARS) && !exhausted; ) {
        Entry entry = nextEntry();
        exhausted = entry == null;
        if (entry != null) {
          entry.atEnd = lines.ranOut();
          entries.add(entry);
          chars += entry.text.length() + 8;
        }
      }
    } catch (InputException e) {
      failure = e;
      exhausted = true;
    }
    if (!entries.isEmpty()) {
      Batch batch = new Batch(entries);
      if (!batches.isEmpty()) {
        Pool.THREADS.execute(batch);
      }
      batches.add(batch);
    }
  }

  private final class Batch implements Runnable {
    private final List<Entry> entries;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CompletableFuture<List<Entry>> done = new CompletableFuture<>();

    Batch(List<Entry> entries) {
      this.entries = entries;
    }

    @Override
    public void run() {
      if (claimed.compareAndSet(false, true)) {
        try {
          parseAll();
          done.complete(entries);
        } catch (RuntimeException | Error e) {
          done.completeExceptionally(e);
        }
      }
    }

    private void parseAll() {
      MoleculeGraphs molecules =
          new MoleculeGraphs(options.charges(), options.aromaticAtoms(), options.spelling());
      Parser parser = newParser(molecules);
      for (Entry entry : entries) {
        try {
          if (entry.isRecord()) {
            entry.graph = parser.parse(entry.text);
            entry.remarks = molecules.remarks();
          }
        } catch (BadRecord e) {
          entry.remarks = List.of(e.reason());
        }
      }
    }

    List<Entry> await() {
      try {
        return done.join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e;
      }
    }
  }

  /** Shared by all readers, and started by the first file of more than two batches. */
  private static final class Pool {
    static final Executor THREADS =
        Executors.newFixedThreadPool(
            Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS) - 1),
            work -> {
              Thread thread = new Thread(work, "molecule-parser");
              thread.setDaemon(true);
              return thread;
            });
  }
}
