package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.operators.InternalTimer;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.streaming.api.operators.Triggerable;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/**
 * Runs one {@link TopicGatherer} for each key, and at each checkpoint notes what they have skipped.
 */
@SuppressWarnings("NullAway.Init") // The transient fields are made when the task opens.
final class GatherOperator extends PerKeyOperator<Arrival, KeyedGraph, TopicGatherer>
    implements Triggerable<String, VoidNamespace> {
  /** Watermarks are whole numbers: milliseconds, or thousandths of a plain time. */
  static final double MARKS_PER_UNIT = 1000;

  private static final long serialVersionUID = 1L;

  private final TopicFormat format;
  private transient RecordParser parser;
  private transient InternalTimerService<VoidNamespace> timers;

  GatherOperator(TopicFormat format) {
    super("gatherer");
    this.format = format;
  }

  @Override
  Map<String, String> prepare() {
    parser = new RecordParser(format);
    timers = getInternalTimerService("release", VoidNamespaceSerializer.INSTANCE, this);
    return Map.of();
  }

  @Override
  TopicGatherer newWorker() {
    return new TopicGatherer(parser.timing(), parser.options().read());
  }

  @Override
  public void processElement(StreamRecord<Arrival> element) throws IOException {
    Arrival record = element.getValue();
    use(
        record.key(),
        gatherer -> {
          gatherer.add(record);
          release(record.key(), gatherer);
        });
  }

  @Override
  public void onEventTime(InternalTimer<String, VoidNamespace> timer) throws IOException {
    use(timer.getKey(), gatherer -> release(timer.getKey(), gatherer));
  }

  @Override
  public void onProcessingTime(InternalTimer<String, VoidNamespace> timer) {
    throw new IllegalStateException("No such timer is set");
  }

  @Override
  public void prepareSnapshotPreBarrier(long checkpoint) {
    forEachUsed(this::report);
  }

  @Override
  public void finish() throws IOException {
    forEachUsed(this::report);
    endAll(
        true,
        (key, gatherer) -> {
          gatherer.end(senderFor(key));
          report(key, gatherer);
          String fault = gatherer.fault();
          if (fault != null) {
            throw new InputException(fault);
          }
        });
  }

  private void release(String key, TopicGatherer gatherer) {
    long mark = timers.currentWatermark();
    if (gatherer.release(mark / MARKS_PER_UNIT, senderFor(key)) && mark < Long.MAX_VALUE) {
      timers.registerEventTimeTimer(VoidNamespace.INSTANCE, mark + 1);
    }
  }

  private Consumer<Graph> senderFor(String key) {
    return graph -> output.collect(new StreamRecord<>(new KeyedGraph(key, graph)));
  }

  private void report(String key, TopicGatherer gatherer) {
    gatherer.news().forEach(text -> note(key, text));
  }

  /** The watermark of one partition. */
  static final class PartitionClock implements WatermarkGenerator<Arrival> {
    private final SteadyClock clock = new SteadyClock();

    @Override
    public void onEvent(Arrival record, long timestamp, WatermarkOutput output) {
      if (!record.edges().isEmpty()) {
        clock.add(record.time());
      }
    }

    /** The least long means no watermark, for which faster partitions would not be paused. */
    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
      long mark = (long) Math.floor(clock.now() * MARKS_PER_UNIT);
      output.emitWatermark(
          new Watermark(Math.min(Math.max(mark, Long.MIN_VALUE + 1), Long.MAX_VALUE - 1)));
    }
  }
}
