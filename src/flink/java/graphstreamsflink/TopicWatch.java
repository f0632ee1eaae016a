package graphstreamsflink;

import graphstreams.InputException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Says on the client's standard error what Flink's connector does not: that the brokers are away,
 * or that a partition has fallen silent.
 */
final class TopicWatch implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofSeconds(3);

  private record End(long offset, long sinceNanos) {}

  private final Brokers brokers;
  private final List<TopicPartition> partitions;
  private final @Nullable Duration idle;
  private final Thread thread = new Thread(this::watch, "Topic watch");
  private final Map<TopicPartition, End> ends = new HashMap<>();

  /** Each is named once, as a quiet topic would fall silent again and again. */
  private final Set<Integer> named = new TreeSet<>();

  private volatile boolean closed;
  private boolean away;

  /** Without an idle time, silent partitions are not named. */
  TopicWatch(Brokers brokers, List<TopicPartition> partitions, @Nullable Duration idle) {
    this.brokers = brokers;
    this.partitions = partitions;
    this.idle = idle;
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  @Override
  public void close() {
    closed = true;
  }

  private void watch() {
    try (var reader = brokers.newReader()) {
      while (!closed) {
        look(reader);
        Thread.sleep(PAUSE.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void look(KafkaConsumer<byte[], byte[]> reader) {
    try {
      Map<TopicPartition, Long> offsets = brokers.ask(() -> reader.endOffsets(partitions));
      if (away) {
        say(brokers + " answers again.");
        away = false;
      }
      if (idle != null) {
        nameSilent(offsets, idle);
      }
    } catch (InputException e) {
      if (!away) {
        say(e.getMessage() + ". The job waits.");
        away = true;
      }
    }
  }

  private void nameSilent(Map<TopicPartition, Long> offsets, Duration idle) {
    long now = System.nanoTime();
    Set<Integer> silent = new TreeSet<>();
    offsets.forEach(
        (partition, offset) -> {
          End end =
              ends.merge(
                  partition,
                  new End(offset, now),
                  (old, latest) -> old.offset == latest.offset ? old : latest);
          if (now - Objects.requireNonNull(end).sinceNanos > idle.toNanos()
              && named.add(partition.partition())) {
            silent.add(partition.partition());
          }
        });
    if (!silent.isEmpty()) {
      say(
          "%s: no record for %d s in the partitions %s, which are not waited for while silent."
              .formatted(partitions.get(0).topic(), idle.toSeconds(), silent));
    }
  }

  private void say(String note) {
    if (!closed) {
      System.err.println("Note: " + note);
    }
  }
}
