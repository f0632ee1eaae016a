package graphstreamsflink;

import static graphstreamsflink.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import graphstreams.drift.Table;
import graphstreams.output.Csv;
import graphstreamsflink.Fixtures.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The jobs between topics of a real broker. */
@Timeout(900)
class KafkaIT {
  private static final String MONITOR = "MonitorGraphStream";
  private static final String SCORE = "ScoreGraphOutliers";
  private static final String[] PULSE = {"-s", "EdgeFileStream -w 1d", "-l", "NetworkPulse"};
  private static final String[] SURPRISE = {"-s", "EdgeFileStream", "-l", "EdgeSurprise"};

  private static Broker broker;
  private static Path networks;

  /** The rows of all tenants, by time. */
  private static List<String> rows;

  @TempDir private Path folder;

  @BeforeAll
  static void start(@TempDir Path shared) throws Exception {
    broker = new Broker(shared);
    networks = Fixtures.networks(shared.resolve("in"), "east", "north", "south", "west");
    rows = new ArrayList<>();
    for (Path file : Fixtures.filesIn(networks)) {
      Files.readAllLines(file).stream().skip(1).forEach(rows::add);
    }
    rows.sort(Comparator.comparing(row -> cell(row, 2)));
  }

  @AfterAll
  static void stop() {
    if (broker != null) {
      broker.close();
    }
  }

  /**
   * The second half is sent only around the kill, so that is in mid-run on any machine. Each tenant
   * ends with a late record, whose note shows that all before it has been committed.
   */
  @Test
  void aClusterThatLosesATaskManagerWritesEachChangeOnce() throws Exception {
    broker.create("edges", 3);
    broker.create("changes", 1);
    List<String> first = new ArrayList<>(rows.subList(0, rows.size() / 2));
    first.add(5000, "v1,v2,1904067200,1,north");
    first.add(9000, "v1,v2," + Fixtures.FIRST_DAY + ",1,south");
    first.add(9000, "v1,v2,noon,1,west");
    broker.send(keyed("edges", first));
    List<String> expected = Fixtures.changes(networks, PULSE);
    try (Jvms jvms = new Jvms(folder)) {
      SessionCluster cluster = new SessionCluster(jvms, folder);
      Process client =
          cluster.submit(
              job(MONITOR, PULSE, "edges", "-header", Fixtures.HEADER, "-U", "changes", "-P", 3));
      jvms.await(client, "a committed change", () -> !found("changes", "change").isEmpty());
      broker.send(keyed("edges", rows.subList(rows.size() / 2, rows.size() * 3 / 4)));
      cluster.killATaskManager();
      broker.send(keyed("edges", rows.subList(rows.size() * 3 / 4, rows.size())));
      List<String> tenants = List.of("east", "north", "south", "west");
      for (String tenant : tenants) {
        String nextDay = "v1,v2," + (Fixtures.FIRST_DAY + 120 * 86_400) + ",1," + tenant;
        broker.send(
            keyed("edges", List.of(nextDay, nextDay, nextDay, "v1,v2,1604067200,1," + tenant)));
      }
      jvms.await(
          client,
          "a note of each tenant's last record",
          () -> notes("changes").stream().filter(note -> note.contains("2020-")).count() >= 4);
      assertThat(cluster.restores()).isPositive();
    }
    assertThat(table("changes", "change", expected)).hasSizeGreaterThan(30).isEqualTo(expected);
    assertThat(notes("changes"))
        .filteredOn(note -> !note.contains("2020-"))
        .satisfiesExactlyInAnyOrder(
            note -> assertThat(note).contains("north: ", "far ahead", "2030-"),
            note -> assertThat(note).contains("south: ", "too late", "2024-01-01"),
            note -> assertThat(note).contains("edges: ", "'noon' is no time"));
  }

  /** Until the empty partition counts as idle, nothing can be released. */
  @Test
  void anEmbeddedRunOutlastsAnIdlePartitionAndSaysWhenRecordsAreLost() throws Exception {
    broker.create("objects", 2);
    broker.create("early", 1);
    broker.send(spread("objects", rows.subList(0, rows.size() / 2), 1));
    List<String> words = job(MONITOR, PULSE, "objects", "-U", "early", "-idle", 2, "-P", 2);
    List<String> expected = Fixtures.changes(networks, PULSE);
    List<String> early = new ArrayList<>(expected.subList(0, 1));
    expected.stream().skip(1).filter(row -> Long.parseLong(cell(row, 0)) < 59).forEach(early::add);
    try (Jvms jvms = new Jvms(folder)) {
      Process run = jvms.start(List.of("-jar", SessionCluster.JAR), words);
      jvms.await(run, "the changes", () -> table("early", "change", early).containsAll(early));
      jvms.await(run, "the note", () -> jvms.printed(run).contains("no record for 2 s"));
      run.destroyForcibly().waitFor();
    }
    broker.send(spread("objects", rows.subList(rows.size() / 2, rows.size()), 1));
    broker.expire("objects");
    Outcome outcome = Fixtures.run(words);
    assertThat(outcome.err()).hasLineCount(1).contains("deleted records that the job had not read");
    assertThat(table("early", "change", early)).doesNotHaveDuplicates().isSubsetOf(expected);
  }

  @Test
  void jsonSpreadOverPartitionsGivesTheIncidentsOfOneMachine() throws Exception {
    broker.create("spread", 4);
    broker.create("incidents", 1);
    broker.send(spread("spread", rows, 3));
    Outcome outcome = Fixtures.run(job(SCORE, SURPRISE, "spread", "-U", "incidents", "-toEnd"));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    List<String> expected = Fixtures.table(SCORE, "incidents.csv", networks, SURPRISE);
    assertThat(table("incidents", "incident", expected)).hasSizeGreaterThan(9).isEqualTo(expected);
  }

  @Test
  void aJobFromFilesSaysThatItWaitsForBrokersThatAreAway() throws Exception {
    broker.create("waited", 1);
    Path patience = Files.writeString(folder.resolve("kafka"), "default.api.timeout.ms=5000");
    Path output = folder.resolve("out");
    List<String> words =
        new ArrayList<>(words(MONITOR, PULSE, "-f", networks, "-o", output, "-U", "waited"));
    words.addAll(List.of("-brokers", broker.address(), "-kafka", patience.toString()));
    try (Jvms jvms = new Jvms(folder)) {
      Process run =
          jvms.start(
              List.of("-cp", System.getProperty("java.class.path"), FlinkMain.class.getName()),
              words);
      jvms.await(run, "the start", () -> Files.exists(output.resolve(RunFolder.NAME)));
      broker.stop();
      try {
        jvms.await(run, "the note", () -> jvms.printed(run).contains("The job waits."));
      } finally {
        broker.start();
      }
      jvms.finish(run, 0);
    }
    List<String> expected = Fixtures.changes(networks, PULSE);
    assertThat(table("waited", "change", expected)).isEqualTo(expected);
  }

  @Test
  void whatCannotWorkEndsWithOneLine() throws Exception {
    broker.create("disorder", 1);
    List<String> sent = new ArrayList<>(List.of(Fixtures.HEADER));
    sent.addAll(rows.subList(3000, 3100));
    sent.addAll(rows.subList(0, 1000));
    broker.send(keyed("disorder", sent));
    Outcome late = Fixtures.run(job(MONITOR, PULSE, "disorder", "-toEnd", "-P", 1));
    assertThat(late.err()).hasLineCount(1).contains("most records came too late");
    assertThat(late.code()).isEqualTo(2);
    assertThat(Fixtures.run(job(MONITOR, PULSE, "typo", "-toEnd")).err())
        .hasLineCount(1)
        .contains("has no topic typo");
  }

  private List<String> job(String job, String[] options, String topic, Object... more) {
    List<String> words = new ArrayList<>(words(job, options, more));
    words.addAll(List.of("-brokers", broker.address(), "-topic", topic, "-keyColumn", "tenant"));
    words.addAll(List.of("-checkpointMillis", "300", "-o", folder.resolve("out").toString()));
    return words;
  }

  private static List<ProducerRecord<String, String>> keyed(String topic, List<String> rows) {
    return rows.stream().map(row -> new ProducerRecord<>(topic, cell(row, 4), row)).toList();
  }

  /** JSON records without keys, which take turns between the first partitions. */
  private static List<ProducerRecord<String, String>> spread(
      String topic, List<String> rows, int partitions) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new ProducerRecord<String, String>(
                    topic, i / 5 % partitions, null, json(rows.get(i))))
        .toList();
  }

  private static String json(String row) {
    return """
        {"source":"%s","target":"%s","time":%s,"weight":%s,"tenant":"%s"}"""
        .formatted((Object[]) row.split(","));
  }

  private static String cell(String row, int column) {
    return row.split(",")[column];
  }

  private static List<JsonObject> found(String topic, String type) {
    return broker.committed(topic).stream()
        .map(text -> JsonParser.parseString(text).getAsJsonObject())
        .filter(object -> object.get("type").getAsString().equals(type))
        .toList();
  }

  private static List<String> notes(String topic) {
    return found(topic, "note").stream()
        .map(note -> note.get("description").getAsString())
        .toList();
  }

  /** A topic's findings as the lines of a table like the given one, by key and then as written. */
  private static List<String> table(String topic, String type, List<String> like) {
    List<String> columns = List.of(like.get(0).split(","));
    List<List<Object>> cells =
        found(topic, type).stream()
            .sorted(Comparator.comparing(object -> object.get("key").getAsString()))
            .map(
                object ->
                    columns.stream()
                        .map(object::getAsJsonPrimitive)
                        .<Object>map(
                            cell ->
                                cell.isNumber() ? (Object) cell.getAsDouble() : cell.getAsString())
                        .toList())
            .toList();
    return Csv.text(new Table(topic, columns, cells)).lines().toList();
  }
}
