package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.run.StoredSettings;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.graphstreams.OptionTree;
import moa.graphstreams.cli.CommandLine;
import moa.graphstreams.values.MoaDetectors;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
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
 * one task of the source, and the job must run in streaming mode. Detectors are written to keyed
 * state only at a checkpoint, and idle ones then leave the heap.
 */
public final class DetectorOperator extends PerKeyOperator<KeyedGraph, KeyedChange, Detector> {
  /** A side output that gets each detector's {@link Detector#notes} when the input ends. */
  public static final OutputTag<String> NOTES = new OutputTag<>("notes", Types.STRING);

  private static final long serialVersionUID = 1L;

  private final String command;
  private final String measure;

  /** Made when the task opens. */
  @SuppressWarnings("NullAway.Init")
  private transient ChangeDetector chosen;

  private DetectorOperator(String command, String measure) {
    super("detector");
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
  Map<String, String> prepare() {
    chosen = prepared(command);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("the detector", chosen.getClass().getSimpleName());
    settings.put("the measure", measure);
    settings.putAll(OptionTree.settings(chosen, List.of()));
    settings.putAll(StoredSettings.of(newWorker()));
    return settings;
  }

  @Override
  Detector newWorker() {
    return GraphDetectors.of(chosen, measure);
  }

  @Override
  public void processElement(StreamRecord<KeyedGraph> element) throws IOException {
    KeyedGraph next = element.getValue();
    use(
        next.key(),
        detector -> {
          for (Change change : detector.observe(next.graph())) {
            KeyedChange found = new KeyedChange(next.key(), change);
            output.collect(
                element.hasTimestamp()
                    ? new StreamRecord<>(found, element.getTimestamp())
                    : new StreamRecord<>(found));
          }
        });
  }

  @Override
  public void finish() throws IOException {
    endAll(
        false,
        (key, detector) -> {
          String untested = detector.untested();
          if (untested != null) {
            note(key, "could not test: " + untested + ".");
          }
          detector.notes().forEach(text -> note(key, text));
        });
  }
}
