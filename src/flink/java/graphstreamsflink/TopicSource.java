package graphstreamsflink;

import java.util.Collection;
import java.util.Map;
import java.util.Properties;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Lets Flink's Kafka source read a topic's records from their start. */
final class TopicSource implements KafkaRecordDeserializationSchema<Arrival> {
  private static final long serialVersionUID = 1L;

  private final TopicFormat format;

  @SuppressWarnings("NullAway.Init") // Made when the task opens.
  private transient RecordParser parser;

  private TopicSource(TopicFormat format) {
    this.format = format;
  }

  static KafkaSource<Arrival> of(TopicFormat format, Properties settings, boolean toEnd) {
    boolean mayLose = settings.getProperty("auto.offset.reset", "").strip().equals("earliest");
    var source =
        KafkaSource.<Arrival>builder()
            .setProperties(settings)
            .setTopics(format.topic())
            .setStartingOffsets(mayLose ? OffsetsInitializer.earliest() : new WithoutGaps())
            .setDeserializer(new TopicSource(format));
    return (toEnd ? source.setBounded(OffsetsInitializer.latest()) : source).build();
  }

  @Override
  public void open(DeserializationSchema.InitializationContext context) {
    parser = new RecordParser(format);
  }

  @Override
  public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Arrival> out) {
    parser.parse(record, out::collect);
  }

  @Override
  public TypeInformation<Arrival> getProducedType() {
    return Arrival.TYPE;
  }

  /** The connector's own earliest start would pass in silence over records deleted unread. */
  private record WithoutGaps() implements OffsetsInitializer {
    @Override
    public Map<TopicPartition, Long> getPartitionOffsets(
        Collection<TopicPartition> partitions, PartitionOffsetsRetriever retriever) {
      return OffsetsInitializer.earliest().getPartitionOffsets(partitions, retriever);
    }

    @Override
    @SuppressWarnings("deprecation") // The connector asks for this type.
    public org.apache.kafka.clients.consumer.OffsetResetStrategy getAutoOffsetResetStrategy() {
      return org.apache.kafka.clients.consumer.OffsetResetStrategy.NONE;
    }
  }
}
