package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.io.edges.EdgeMark.Carry;
import graphstreams.io.text.ReadLog;
import graphstreams.state.ResumableSource;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The single edges or the snapshots of an edge list.
 *
 * <p>At the end of the input it first hands out what is final. Then it notes what is left over, for
 * a run that goes on, and only then takes an unfinished last record and closes the open snapshots.
 * Records are waited for outside its lock and taken inside it, so any thread may ask for a mark.
 */
final class EdgeSource implements ResumableSource {
  private enum Stage {
    READING,
    SETTLING,
    FLUSHING,
    ENDED
  }

  private final EdgeInput input;
  private final ReadLog log;
  private final Gatherer gatherer;
  private final ObjLongConsumer<EdgeParser> taker;
  private Stage stage = Stage.READING;
  private @Nullable String lastRecord;
  private @Nullable Carry leftOver;
  private @Nullable Graph untaken;
  private @Nullable Graph last;
  private long returned;
  private long finalGraphs;

  EdgeSource(EdgeInput input, Gatherer gatherer) {
    this.input = input;
    this.gatherer = gatherer;
    log = input.log();
    taker = gatherer::add;
    Carry carry = input.carried();
    if (carry != null) {
      StateReader.restore(gatherer, carry.gathered());
      untaken = carry.untaken();
    }
  }

  @Override
  public @Nullable Graph next() {
    Graph graph = step(null);
    while (graph == null && stage != Stage.ENDED) {
      String record = stage == Stage.READING ? input.rows().nextRecord() : null;
      if (stage == Stage.READING && (record == null || input.rows().isUnfinished(record))) {
        endFile(record);
        record = null;
      } else if (record == null) {
        nextStage();
      }
      graph = step(record);
    }
    return graph;
  }

  private synchronized @Nullable Graph step(@Nullable String record) {
    if (record != null) {
      input.take(record, taker);
    }
    Graph graph = untaken != null || stage == Stage.ENDED ? untaken : gatherer.poll();
    untaken = null;
    if (graph != null) {
      last = graph;
      returned++;
      finalGraphs = stage == Stage.FLUSHING ? finalGraphs : returned;
    }
    return graph;
  }

  private void endFile(@Nullable String record) {
    synchronized (this) {
      input.leave(record);
    }
    if (!input.nextFile(this)) {
      synchronized (this) {
        lastRecord = record;
        stage = Stage.SETTLING;
        gatherer.settle();
      }
    }
  }

  private synchronized void nextStage() {
    if (stage == Stage.SETTLING) {
      leftOver = input.isSaved() ? carry(null, input.unfinished()) : null;
      stage = Stage.FLUSHING;
      if (lastRecord != null) {
        input.rows().take(lastRecord, taker);
        input.rows().takeAll(taker);
      }
      gatherer.flush();
    } else {
      close();
      input.finish();
      gatherer.finish();
    }
  }

  @Override
  public synchronized long settled() {
    return input.isChecked() ? finalGraphs : 0;
  }

  @Override
  public boolean replays() {
    return input.replays();
  }

  @Override
  public boolean seeks() {
    return input.seeks();
  }

  @Override
  public synchronized byte @Nullable [] mark(long taken) {
    if (!input.isChecked()) {
      return null;
    }
    if (leftOver != null && taken == finalGraphs) {
      return input.mark(leftOver, true);
    }
    if (leftOver != null && stage == Stage.ENDED && taken == returned) {
      // A checkpoint of the first release covers even the graphs that were not final.
      return input.mark(carry(null, List.of()), true);
    }
    boolean kept = leftOver == null && returned - taken <= 1 && gatherer.canBeSaved();
    if (!kept && input.seeks()) {
      return null;
    }
    return input.mark(
        kept ? carry(returned > taken ? last : untaken, input.unfinished()) : null, false);
  }

  private Carry carry(@Nullable Graph handedOut, List<String> unfinished) {
    return new Carry(
        StateWriter.bytesOf(input.rows().clock()),
        StateWriter.bytesOf(gatherer),
        handedOut,
        unfinished);
  }

  @Override
  public double progress() {
    return stage == Stage.ENDED ? 1 : input.lines().progress();
  }

  @Override
  public List<String> notes() {
    List<String> notes = log.notes();
    notes.addAll(input.lines().notes());
    return notes;
  }

  @Override
  public synchronized void close() {
    stage = Stage.ENDED;
    input.lines().close();
  }
}
