package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.io.text.BadRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/**
 * The first records of each partition of a topic.
 *
 * @param records the first of every partition, then the second of every one, and so on
 */
record TopicSample(List<ConsumerRecord<byte[], byte[]>> records) {
  private static final int SIZE = 500;

  static TopicSample take(Brokers brokers, List<TopicPartition> partitions) {
    record Placed(int place, ConsumerRecord<byte[], byte[]> record) {}
    List<Placed> all = new ArrayList<>();
    try (var reader = brokers.newReader()) {
      Map<TopicPartition, Long> ends = reader.endOffsets(partitions);
      for (TopicPartition partition : partitions) {
        int most = all.size() < 10 * SIZE ? Math.max(SIZE / partitions.size(), 50) : 1;
        long end = ends.getOrDefault(partition, 0L);
        var first = firstOf(reader, partition, end, most, brokers.patience());
        for (int place = 0; place < first.size(); place++) {
          all.add(new Placed(place, first.get(place)));
        }
      }
    }
    all.sort(Comparator.comparingInt(Placed::place));
    return new TopicSample(all.stream().map(Placed::record).toList());
  }

  /** The texts. If a file was sent with its header, which has no digit, that comes first. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    List<Integer> begun = new ArrayList<>();
    for (var record : records) {
      try {
        String text = RecordParser.textOf(record.value());
        boolean header = !begun.contains(record.partition()) && !text.matches("(?s).*\\d.*");
        texts.add(header ? 0 : texts.size(), text);
        begun.add(record.partition());
      } catch (BadRecord reportedWhenRead) {
        // It says nothing of the columns.
      }
    }
    return texts;
  }

  /** What these records give; refused if most are bad. */
  List<Arrival> parsedBy(RecordParser parser) {
    List<Arrival> parsed = new ArrayList<>();
    records.forEach(record -> parser.parse(record, parsed::add));
    List<Arrival> bad = parsed.stream().filter(one -> one.kind() == Arrival.Kind.BAD).toList();
    if (2 * bad.size() > records.size()) {
      throw new InputException(
          "topic %s cannot be read as edges: %d of its first %d records are bad, such as %s"
              .formatted(
                  records.get(0).topic(), bad.size(), records.size(), bad.get(0).describe()));
    }
    return parsed;
  }

  private static List<ConsumerRecord<byte[], byte[]>> firstOf(
      KafkaConsumer<byte[], byte[]> reader,
      TopicPartition partition,
      long end,
      int most,
      Duration patience) {
    List<ConsumerRecord<byte[], byte[]>> first = new ArrayList<>();
    reader.assign(List.of(partition));
    long deadline = System.nanoTime() + patience.toNanos();
    while (first.size() < most && reader.position(partition) < end) {
      if (System.nanoTime() - deadline > 0) {
        throw new TimeoutException();
      }
      reader.poll(Duration.ofMillis(200)).forEach(first::add);
    }
    return first.subList(0, Math.min(most, first.size()));
  }
}
