package graphstreamsflink;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A real Kafka broker, started from its jars as a process that listens on loopback. */
final class Broker implements AutoCloseable {
  private final Jvms jvms;
  private final Path settings;
  private final int port;
  private Process process;

  Broker(Path folder) throws Exception {
    jvms = new Jvms(folder);
    int controllerPort;
    try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = one.getLocalPort();
      controllerPort = other.getLocalPort();
    }
    settings =
        Files.writeString(
            folder.resolve("server.properties"),
            """
            process.roles=broker,controller
            node.id=1
            controller.quorum.voters=1@127.0.0.1:%1$d
            controller.listener.names=CONTROLLER
            listeners=PLAINTEXT://127.0.0.1:%2$d,CONTROLLER://127.0.0.1:%1$d
            log.dirs=%3$s
            log.cleaner.dedupe.buffer.size=2097152
            offsets.topic.replication.factor=1
            transaction.state.log.replication.factor=1
            transaction.state.log.min.isr=1
            transaction.state.log.num.partitions=1
            broker.session.timeout.ms=120000
            """
                .formatted(
                    controllerPort, port, folder.resolve("data").toString().replace('\\', '/')));
    String id = Uuid.randomUuid().toString();
    jvms.finish(java("kafka.tools.StorageTool", "format", "--cluster-id=" + id, "-c", settings), 0);
    start();
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  void start() throws Exception {
    process = java("kafka.Kafka", settings);
    jvms.await(process, "the broker", this::listens);
    Jvms.assertListensOnLoopbackOnly(process);
  }

  void stop() throws InterruptedException {
    process.destroy();
    process.waitFor();
  }

  void create(String topic, int partitions) throws Exception {
    try (Admin admin = Admin.create(client())) {
      admin.createTopics(List.of(new NewTopic(topic, partitions, (short) 1))).all().get();
    }
  }

  /** Deletes all that a topic's first partition holds, as retention would. */
  void expire(String topic) throws Exception {
    try (Admin admin = Admin.create(client())) {
      var all = Map.of(new TopicPartition(topic, 0), RecordsToDelete.beforeOffset(-1));
      admin.deleteRecords(all).all().get();
    }
  }

  void send(List<ProducerRecord<String, String>> records) throws Exception {
    try (var writer =
        new KafkaProducer<>(client(), new StringSerializer(), new StringSerializer())) {
      for (var sent : records.stream().map(writer::send).toList()) {
        sent.get();
      }
    }
  }

  /** What the transactions so far have committed to a topic's first partition. */
  List<String> committed(String topic) {
    List<String> values = new ArrayList<>();
    List<TopicPartition> first = List.of(new TopicPartition(topic, 0));
    try (var reader =
        new KafkaConsumer<>(client(), new StringDeserializer(), new StringDeserializer())) {
      reader.assign(first);
      reader.seekToBeginning(first);
      long end = reader.endOffsets(first).get(first.get(0));
      while (reader.position(first.get(0)) < end) {
        reader.poll(Duration.ofMillis(100)).forEach(record -> values.add(record.value()));
      }
    }
    return values;
  }

  @Override
  public void close() {
    jvms.close();
  }

  private Map<String, Object> client() {
    return Map.of(
        "bootstrap.servers",
        address(),
        "isolation.level",
        "read_committed",
        // A new topic can refuse the first batch and take the second, which no retry puts right.
        "max.in.flight.requests.per.connection",
        1);
  }

  private boolean listens() {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private Process java(Object... words) throws IOException {
    return jvms.start(
        List.of("-cp", System.getProperty("java.class.path")),
        Stream.of(words).map(String::valueOf).toList());
  }
}
