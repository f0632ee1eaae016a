package graphstreamsflink;

import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.state.StateReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import moa.streams.EdgeFileStream;
import moa.tasks.GraphTask;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.kafka.common.TopicPartition;

/** The edges or snapshots of a Kafka topic, with one stream for each value of a column. */
final class TopicFeed implements Feed {
  private static final String SAMPLE = "sample";

  /** With fewer records than this, those still to come may settle what these leave open. */
  private static final int ENOUGH = 20;

  private static final Duration ALIGN_EVERY = Duration.ofMillis(200);

  private final KafkaOptions options;
  private final EdgeFileStream stream;
  private final Brokers brokers;
  private final List<TopicPartition> partitions;
  private final TopicWatch watch;

  TopicFeed(KafkaOptions options, GraphTask task) {
    this.options = options;
    stream = streamOf(task);
    brokers = new Brokers(options);
    partitions = brokers.partitions(topic());
    watch = new TopicWatch(brokers, partitions, options.toEnd.isSet() ? null : idle());
  }

  @Override
  public Map<String, String> settings() {
    return Map.of();
  }

  /** A run that a record has stopped can go on without {@code -strict}. */
  @Override
  public List<Option> freeOptions() {
    return List.of(stream.strictOption);
  }

  @Override
  public DataStream<KeyedGraph> read(
      StreamExecutionEnvironment job, RunFolder folder, Consumer<DataStream<String>> notes) {
    TopicFormat format = folder.checkpoint().isPresent() ? storedIn(folder) : firstFormat();
    folder.work().write(SAMPLE, out -> out.writeList(format.sample(), out::writeString));
    RecordParser parser = new RecordParser(format);
    System.err.println("Note: " + topic() + ": " + parser.describe());
    var source = TopicSource.of(format, brokers.readerSettings(), options.toEnd.isSet());
    var graphs =
        job.fromSource(source, watermarks(parser), "Read")
            // A task without a partition would be waited for like a silent one.
            .setParallelism(Math.min(job.getParallelism(), partitions.size()))
            .uid("read-topic")
            .keyBy(Arrival::key, Types.STRING)
            .transform("Gather", KeyedGraph.TYPE, new GatherOperator(format))
            .uid("gather");
    notes.accept(graphs.getSideOutput(DetectorOperator.NOTES));
    watch.start();
    return graphs;
  }

  @Override
  public void close() {
    watch.close();
  }

  private static EdgeFileStream streamOf(GraphTask task) {
    if (!KafkaOptions.isGiven(task.streamOption)) {
      task.streamOption.setCurrentObject(new EdgeFileStream());
    }
    if (!(task.streamOption.getPreMaterializedObject() instanceof EdgeFileStream stream)) {
      throw new InputException("a topic holds edges: -s must be EdgeFileStream");
    }
    for (Option option :
        List.of(
            task.fileOption,
            stream.fileOption,
            stream.followOption,
            stream.normalOption,
            stream.changesOption,
            stream.eventsOption)) {
      if (KafkaOptions.isGiven(option)) {
        throw new InputException("-" + option.getName() + " does not go with -topic");
      }
    }
    return stream;
  }

  /**
   * Where records wait for the slowest partition, the others are paused so that few pile up. Not
   * with {@code -toEnd}: the connector can fail on pausing a partition that has just ended. Nor is
   * any partition idle then, as each ends.
   */
  private WatermarkStrategy<Arrival> watermarks(RecordParser parser) {
    WatermarkStrategy<Arrival> clocks =
        WatermarkStrategy.forGenerator(context -> new GatherOperator.PartitionClock());
    if (options.toEnd.isSet()) {
      return clocks;
    }
    clocks = clocks.withIdleness(idle());
    if (partitions.size() == 1 || !isSpread(parser)) {
      return clocks;
    }
    long drift = (long) Math.ceil(parser.timing().width() * GatherOperator.MARKS_PER_UNIT);
    return clocks.withWatermarkAlignment("partitions", Duration.ofMillis(drift), ALIGN_EVERY);
  }

  private boolean isSpread(RecordParser parser) {
    return sample().parsedBy(parser).stream().anyMatch(one -> one.kind() == Arrival.Kind.SPREAD);
  }

  /** The topic's first records may be gone by now, and others might be read otherwise. */
  private TopicFormat storedIn(RunFolder folder) {
    StateReader in = folder.work().read(SAMPLE);
    return formatOf(in.readList(in::readString));
  }

  private TopicFormat firstFormat() {
    String said = "";
    while (true) {
      TopicSample sample = sample();
      try {
        if (sample.texts().isEmpty()) {
          throw new InputException("topic " + topic() + " holds no records of CSV or JSON");
        }
        TopicFormat format = formatOf(sample.texts());
        sample.parsedBy(new RecordParser(format));
        return format;
      } catch (InputException e) {
        if (options.toEnd.isSet() || sample.records().size() >= ENOUGH) {
          throw e;
        } else if (!said.equals(e.getMessage())) {
          said = String.valueOf(e.getMessage());
          System.err.println("Note: Waiting for more records, as so far " + said);
        }
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      }
    }
  }

  private TopicSample sample() {
    return brokers.ask(() -> TopicSample.take(brokers, partitions));
  }

  private TopicFormat formatOf(List<String> sample) {
    return new TopicFormat(
        topic(),
        stream,
        options.header.getValue(),
        options.keyColumn.getValue(),
        options.lag.getValue(),
        sample);
  }

  private String topic() {
    return options.topic.getValue();
  }

  private Duration idle() {
    return Duration.ofSeconds(options.idle.getValue());
  }
}
