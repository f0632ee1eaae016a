package graphstreamsflink;

import static java.nio.charset.StandardCharsets.UTF_8;

import graphstreams.InputException;
import graphstreams.run.JsonLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Writes findings and notes to a topic exactly once, in one transaction for each checkpoint.
 *
 * @param topic the topic
 * @param settings those of the writer
 * @param transactions what the names of its transactions start with. It is the same for every run
 *     into one folder, so that a run ends what a killed one left open.
 */
record TopicSink(String topic, Properties settings, String transactions) {
  /**
   * The most that brokers allow by default; the connector's own default is more, and is refused.
   */
  private static final String FIFTEEN_MINUTES = "900000";

  /** A sink for a topic that exists, on brokers that can run its transactions. */
  static TopicSink checked(KafkaOptions options, Place output) {
    Brokers brokers = new Brokers(options);
    String topic = options.outputTopic.getValue();
    brokers.partitions(topic);
    Properties settings =
        brokers.settings(
            "transaction.timeout.ms", FIFTEEN_MINUTES,
            "delivery.timeout.ms", FIFTEEN_MINUTES,
            // The job waits for brokers that are away.
            "max.block.ms", Integer.toString(Integer.MAX_VALUE));
    String name = "graphstreams-" + UUID.nameUUIDFromBytes((topic + " " + output).getBytes(UTF_8));
    TopicSink sink = new TopicSink(topic, settings, name);
    return brokers.ask(() -> sink.tried(brokers));
  }

  void write(DataStream<KeyedFinding> findings, DataStream<String> notes) {
    LearningJob.both(
            findings,
            notes.map(
                note -> new KeyedFinding("", "", JsonLine.note(note).toString()),
                KeyedFinding.TYPE))
        .transform("Hold", KeyedFinding.TYPE, new Hold())
        .setParallelism(1)
        .sinkTo(
            KafkaSink.<KeyedFinding>builder()
                .setKafkaProducerConfig(settings)
                .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                .setTransactionalIdPrefix(transactions)
                .setRecordSerializer(new Records(topic))
                .build())
        .setParallelism(1)
        .uid("publish");
  }

  private TopicSink tried(Brokers brokers) {
    Properties own = new Properties();
    own.putAll(settings);
    own.setProperty("transactional.id", transactions);
    own.setProperty("max.block.ms", Long.toString(brokers.patience().multipliedBy(3).toMillis()));
    try (var writer =
        new KafkaProducer<>(own, new ByteArraySerializer(), new ByteArraySerializer())) {
      writer.initTransactions();
      return this;
    } catch (TimeoutException e) {
      throw new InputException(
          brokers
              + " starts no transaction; with fewer than three brokers, lower their"
              + " transaction.state.log.replication.factor and transaction.state.log.min.isr",
          e);
    }
  }

  /** A record's key is its stream, so each stream's findings stay in order. */
  private record Records(String topic) implements KafkaRecordSerializationSchema<KeyedFinding> {
    @Override
    public ProducerRecord<byte[], byte[]> serialize(
        KeyedFinding finding, KafkaSinkContext context, Long timestamp) {
      return new ProducerRecord<>(
          topic, finding.key().getBytes(UTF_8), finding.text().getBytes(UTF_8));
    }
  }

  /**
   * Keeps the findings back until every task has reached the checkpoint. A transaction that stayed
   * open through a slow step would be aborted by the brokers, and the connector only logs that
   * loss.
   */
  private static final class Hold extends AbstractStreamOperator<KeyedFinding>
      implements OneInputStreamOperator<KeyedFinding, KeyedFinding> {
    private static final long serialVersionUID = 1L;

    private final List<KeyedFinding> held = new ArrayList<>();

    @Override
    public void processElement(StreamRecord<KeyedFinding> element) {
      held.add(element.getValue());
    }

    @Override
    public void prepareSnapshotPreBarrier(long checkpoint) {
      release();
    }

    @Override
    public void finish() {
      release();
    }

    private void release() {
      held.forEach(finding -> output.collect(new StreamRecord<>(finding)));
      held.clear();
    }
  }
}
