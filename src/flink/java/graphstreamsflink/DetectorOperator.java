package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.run.StoredSettings;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.graphstreams.OptionTree;
import moa.graphstreams.cli.CommandLine;
import moa.graphstreams.values.MoaDetectors;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.OutputTag;

/**
 * Runs one detector for each key of a Flink stream.
 *
 * <pre>{@code
 * DataStream<KeyedChange> changes = DetectorOperator.watch(graphs, "KARMA -b 30 -m 25%");
 * }</pre>
 *
 * <p>A detector sees its key's graphs in the order of their arrival, so each key must come through
 * one task of the source, and the job must run in streaming mode. Detectors work as plain objects.
 * Only at a checkpoint are those that saw a graph written to keyed state, which any state backend
 * can keep and divide anew among more or fewer tasks. A detector that saw no graph between two
 * checkpoints leaves the heap until its key comes again.
 */
public final class DetectorOperator extends AbstractStreamOperator<KeyedChange>
    implements OneInputStreamOperator<KeyedGraph, KeyedChange> {
  /** A side output that gets each detector's {@link Detector#notes} when the input ends. */
  public static final OutputTag<String> NOTES = new OutputTag<>("notes", Types.STRING);

  private static final long serialVersionUID = 1L;
  private static final String STATE = "detector";

  private final String command;
  private final String measure;

  /** Made when the task opens. */
  @SuppressWarnings("NullAway.Init")
  private transient Detectors detectors;

  private DetectorOperator(String command, String measure) {
    this.command = command;
    this.measure = measure;
  }

  /** The changes that a detector, named by its MOA command string, finds for each key. */
  public static SingleOutputStreamOperator<KeyedChange> watch(
      DataStream<KeyedGraph> graphs, String detector) {
    return watch(graphs, detector, GraphDetectors.DEFAULT_MEASURE);
  }

  /**
   * The same for a detector of numbers, with the measure that it watches.
   *
   * @throws InputException if there is no such detector, it cannot be saved, or the job is not in
   *     streaming mode
   */
  public static SingleOutputStreamOperator<KeyedChange> watch(
      DataStream<KeyedGraph> graphs, String detector, String measure) {
    check(detector, measure);
    var mode =
        graphs.getExecutionEnvironment().getConfiguration().get(ExecutionOptions.RUNTIME_MODE);
    if (mode != RuntimeExecutionMode.STREAMING) {
      // A batch job sorts by key, and does not keep the order within a key.
      throw new InputException(
          "a detector needs its graphs in order: run the job in streaming mode");
    }
    return graphs
        .keyBy(KeyedGraph::key, Types.STRING)
        .transform("Detect", KeyedChange.TYPE, new DetectorOperator(detector, measure));
  }

  static void check(String detector, String measure) {
    ChangeDetector chosen = prepared(detector);
    GraphDetectors.refuseIdleMeasure(chosen, measure);
    if (!GraphDetectors.canBeSaved(chosen)) {
      throw new InputException(
          detector + " cannot be saved in a checkpoint: use a detector such as SeqDrift");
    }
    GraphDetectors.of(chosen, measure);
  }

  private static ChangeDetector prepared(String command) {
    return MoaDetectors.makeSafely(
        () -> {
          ChangeDetector detector = CommandLine.create(command, ChangeDetector.class);
          detector.prepareForUse();
          return detector;
        });
  }

  @Override
  public void open() throws Exception {
    super.open();
    detectors =
        new Detectors(
            getPartitionedState(
                new ValueStateDescriptor<>(
                    STATE, PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO)));
  }

  @Override
  public void processElement(StreamRecord<KeyedGraph> element) throws IOException {
    KeyedGraph next = element.getValue();
    Detector detector = detectors.toFeed(next.key());
    for (Change change : forKey(next.key(), () -> detector.observe(next.graph()))) {
      KeyedChange found = new KeyedChange(next.key(), change);
      output.collect(
          element.hasTimestamp()
              ? new StreamRecord<>(found, element.getTimestamp())
              : new StreamRecord<>(found));
    }
  }

  @Override
  public void snapshotState(StateSnapshotContext context) throws Exception {
    super.snapshotState(context);
    detectors.store();
  }

  @Override
  public void finish() throws Exception {
    detectors.store();
    List<String> keys;
    try (Stream<String> all =
        this.<String>getKeyedStateBackend().getKeys(STATE, VoidNamespace.INSTANCE)) {
      keys = all.sorted().toList();
    }
    for (String key : keys) {
      for (String note : detectors.load(key).notes()) {
        output.collect(NOTES, new StreamRecord<>(key + ": " + note));
      }
    }
  }

  private static <T> T forKey(String key, Supplier<T> work) {
    return Cluster.withoutRetry(
        () -> {
          try {
            return work.get();
          } catch (InputException e) {
            throw new InputException(key + ": " + e.getMessage(), e);
          }
        });
  }

  /** The detectors of one task. A stored one is its settings and then its own bytes. */
  private final class Detectors {
    private final ChangeDetector chosen = prepared(command);
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final ValueState<byte[]> stored;
    private final Map<String, Detector> live = new HashMap<>();
    private final Set<String> fed = new HashSet<>();

    Detectors(ValueState<byte[]> stored) {
      this.stored = stored;
      settings.put("the detector", chosen.getClass().getSimpleName());
      settings.put("the measure", measure);
      settings.putAll(OptionTree.settings(chosen, List.of()));
      settings.putAll(StoredSettings.of(GraphDetectors.of(chosen, measure)));
    }

    Detector toFeed(String key) throws IOException {
      Detector detector = live.get(key);
      if (detector == null) {
        detector = load(key);
        live.put(key, detector);
      }
      fed.add(key);
      return detector;
    }

    Detector load(String key) throws IOException {
      setCurrentKey(key);
      byte[] bytes = stored.value();
      Detector detector = GraphDetectors.of(chosen, measure);
      return bytes == null ? detector : forKey(key, () -> restored(detector, bytes));
    }

    private Detector restored(Detector unused, byte[] bytes) {
      StateReader in = new StateReader(bytes);
      try {
        StoredSettings.check(StoredSettings.read(in), settings);
      } catch (InputException e) {
        throw new InputException("cannot go on from the checkpoint: " + e.getMessage(), e);
      }
      return StateReader.restore(unused, in.readBytes());
    }

    void store() throws IOException {
      live.keySet().retainAll(fed);
      fed.clear();
      for (Map.Entry<String, Detector> entry : live.entrySet()) {
        StateWriter out = new StateWriter();
        StoredSettings.write(settings, out);
        out.writeBytes(StateWriter.bytesOf(entry.getValue()));
        setCurrentKey(entry.getKey());
        stored.update(out.toBytes());
      }
    }
  }
}
