package graphstreamsflink;

import graphstreams.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.flink.util.ExceptionUtils;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * A Kafka cluster, as the client asks it before and beside a job. Kafka's own clients wait in
 * silence for a broker or a topic that is not there, so these questions have a time limit.
 */
final class Brokers {
  private static final String SERVERS = "bootstrap.servers";
  private static final String PATIENCE = "default.api.timeout.ms";

  private final Properties given = new Properties();

  Brokers(KafkaOptions options) {
    if (options.properties.getFile() != null) {
      String file = options.properties.getValue();
      try (Reader text = Files.newBufferedReader(Path.of(file))) {
        given.load(text);
      } catch (IOException | IllegalArgumentException e) {
        throw new InputException("cannot read the properties in " + file + ": " + e, e);
      }
    }
    if (!options.brokers.getValue().isEmpty()) {
      given.setProperty(SERVERS, options.brokers.getValue());
    } else if (!given.containsKey(SERVERS)) {
      throw new InputException("name Kafka's brokers with -brokers HOST:PORT");
    }
  }

  /** A job's failure in the user's words, if Kafka caused it. */
  static RuntimeException explained(IllegalStateException failure) {
    if (ExceptionUtils.findThrowable(failure, OffsetOutOfRangeException.class).isPresent()) {
      return new InputException(
          "Kafka has deleted records that the job had not read; to go on without them, give -kafka"
              + " a file with the line auto.offset.reset=earliest",
          failure);
    }
    return ExceptionUtils.findThrowable(failure, KafkaException.class)
        .<RuntimeException>map(
            fault ->
                new InputException(
                    "Kafka failed: "
                        + reason(fault)
                        + "; the same command goes on from the last checkpoint",
                    failure))
        .orElse(failure);
  }

  /** The user's settings, over these pairs of a name and its default. */
  Properties settings(String... defaults) {
    Properties all = new Properties();
    for (int i = 0; i < defaults.length; i += 2) {
      all.setProperty(defaults[i], defaults[i + 1]);
    }
    all.putAll(given);
    return all;
  }

  Properties readerSettings() {
    return settings("isolation.level", "read_committed", "allow.auto.create.topics", "false");
  }

  /** A reader that belongs to no group. */
  KafkaConsumer<byte[], byte[]> newReader() {
    Properties own = readerSettings();
    own.remove("group.id");
    own.remove("enable.auto.commit");
    own.setProperty("auto.offset.reset", "earliest");
    own.setProperty(PATIENCE, Long.toString(patience().toMillis()));
    return new KafkaConsumer<>(own, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  /** How long a question waits for its answer. */
  Duration patience() {
    String millis = given.getProperty(PATIENCE, "20000").strip();
    if (!millis.matches("\\d{1,9}")) {
      throw new InputException(PATIENCE + " must be a number, not '" + millis + "'");
    }
    return Duration.ofMillis(Long.parseLong(millis));
  }

  /** The partitions of a topic that must exist, in order. */
  List<TopicPartition> partitions(String topic) {
    return ask(
        () -> {
          try (var reader = newReader()) {
            List<TopicPartition> partitions = new ArrayList<>();
            int count = reader.partitionsFor(topic).size();
            while (partitions.size() < count) {
              partitions.add(new TopicPartition(topic, partitions.size()));
            }
            if (partitions.isEmpty()) {
              throw new InputException(this + " has no topic " + topic + ": create it first");
            }
            return partitions;
          }
        });
  }

  /** Puts a question, and words its failure. */
  <T> T ask(Supplier<T> question) {
    try {
      return question.get();
    } catch (TimeoutException e) {
      throw new InputException(
          "%s did not answer in %d s: check -brokers, the addresses that the brokers advertise, and"
                  .formatted(this, patience().toSeconds())
              + " any login in -kafka",
          e);
    } catch (KafkaException e) {
      throw new InputException(this + ": " + reason(e), e);
    }
  }

  @Override
  public String toString() {
    return "Kafka at " + given.getProperty(SERVERS);
  }

  private static String reason(Throwable fault) {
    Throwable cause = fault.getCause();
    return cause != null && cause.getMessage() != null
        ? reason(cause)
        : String.valueOf(fault.getMessage()).replaceFirst("\\.$", "");
  }
}
