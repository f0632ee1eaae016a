package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.run.StoredSettings;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/**
 * Keeps one worker for each key, as a plain object. Only at a checkpoint are those that were used
 * written to keyed state, which any state backend can keep and divide anew among more or fewer
 * tasks. A worker that was not used between two checkpoints leaves the heap until its key comes
 * again. A stored worker is its settings and then its own bytes.
 *
 * @param <I> what comes in
 * @param <O> what goes out
 * @param <W> the worker
 */
@SuppressWarnings("NullAway.Init") // The transient fields are made when the task opens.
abstract class PerKeyOperator<I, O, W extends Stateful> extends AbstractStreamOperator<O>
    implements OneInputStreamOperator<I, O> {
  private static final long serialVersionUID = 1L;

  private final String stateName;
  private transient Map<String, String> settings;
  private transient ValueState<byte[]> stored;
  private transient Map<String, W> live;
  private transient Set<String> used;

  PerKeyOperator(String stateName) {
    this.stateName = stateName;
  }

  /** Readies the task to make workers, and returns the settings that stored ones must have. */
  abstract Map<String, String> prepare();

  abstract W newWorker();

  @Override
  public void open() throws Exception {
    super.open();
    settings = prepare();
    live = new HashMap<>();
    used = new HashSet<>();
    stored =
        getPartitionedState(
            new ValueStateDescriptor<>(
                stateName, PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO));
  }

  @Override
  public void snapshotState(StateSnapshotContext context) throws Exception {
    super.snapshotState(context);
    store();
  }

  /** Lets a key's worker do something. */
  final void use(String key, Consumer<W> work) throws IOException {
    W found = live.get(key);
    W worker = found == null ? load(key) : found;
    if (used.add(key)) {
      live.put(key, worker);
    }
    forKey(key, () -> work.accept(worker));
  }

  /** Visits the workers that were used since the last checkpoint, before the next stores them. */
  final void forEachUsed(BiConsumer<String, W> visit) {
    live.forEach(
        (key, worker) -> {
          if (used.contains(key)) {
            visit.accept(key, worker);
          }
        });
  }

  /**
   * Visits every key's worker at the end of the input.
   *
   * @param forget whether to drop them, so that a checkpoint taken now cannot repeat the visit
   */
  final void endAll(boolean forget, BiConsumer<String, W> visit) throws IOException {
    store();
    live.clear();
    List<String> keys;
    try (Stream<String> all =
        this.<String>getKeyedStateBackend().getKeys(stateName, VoidNamespace.INSTANCE)) {
      keys = all.sorted().toList();
    }
    for (String key : keys) {
      W worker = load(key);
      if (forget) {
        stored.clear();
      }
      forKey(key, () -> visit.accept(key, worker));
    }
  }

  final void note(String key, String text) {
    output.collect(DetectorOperator.NOTES, new StreamRecord<>(key + ": " + text));
  }

  private static void forKey(String key, Runnable work) {
    Cluster.runWithoutRetry(
        () -> {
          try {
            work.run();
          } catch (InputException e) {
            throw new InputException(key + ": " + e.getMessage(), e);
          }
        });
  }

  private W load(String key) throws IOException {
    setCurrentKey(key);
    byte[] bytes = stored.value();
    W worker = newWorker();
    if (bytes != null) {
      forKey(key, () -> restore(worker, new StateReader(bytes)));
    }
    return worker;
  }

  private void restore(W unused, StateReader in) {
    try {
      StoredSettings.check(StoredSettings.read(in), settings);
    } catch (InputException e) {
      throw new InputException("cannot go on from the checkpoint: " + e.getMessage(), e);
    }
    StateReader.restore(unused, in.readBytes());
  }

  private void store() throws IOException {
    live.keySet().retainAll(used);
    used.clear();
    for (Map.Entry<String, W> entry : live.entrySet()) {
      StateWriter out = new StateWriter();
      StoredSettings.write(settings, out);
      out.writeBytes(StateWriter.bytesOf(entry.getValue()));
      setCurrentKey(entry.getKey());
      stored.update(out.toBytes());
    }
  }
}
