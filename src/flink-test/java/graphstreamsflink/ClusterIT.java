package graphstreamsflink;

import static graphstreamsflink.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job jar in real processes, which are killed in mid-run. */
class ClusterIT {
  private static final String MONITOR = "MonitorGraphStream";
  private static final String[] WATCHING = {"-l", "LiveGraphMiner -m 20%"};

  private static Path molecules;
  private static List<String> expected;

  @TempDir private Path folder;
  private Path output;
  private Jvms jvms;

  @BeforeAll
  static void runOnOneMachine(@TempDir Path shared) throws IOException {
    molecules = Fixtures.molecules(shared.resolve("in"), 6, 15_000);
    expected = Fixtures.changes(molecules, WATCHING);
    assertThat(expected).hasSizeGreaterThan(60);
  }

  @BeforeEach
  void prepare() {
    output = folder.resolve("out");
    jvms = new Jvms(folder);
  }

  @AfterEach
  void endProcesses() {
    jvms.close();
  }

  @Test
  void aClusterThatLosesATaskManagerReportsEachChangeOnce() throws Exception {
    SessionCluster cluster = new SessionCluster(jvms, folder);
    Process client = cluster.submit(monitoring(3));
    jvms.await(client, "rows that a checkpoint made final", () -> finalRows() > 0);
    cluster.killATaskManager();
    assertThat(finalRows()).as("rows at the kill").isLessThan(expected.size() - 1);
    jvms.finish(client, 0);
    assertThat(Files.readAllLines(output.resolve("changes.csv"))).isEqualTo(expected);
    assertThat(cluster.restores()).isPositive();

    Path few = Fixtures.molecules(folder.resolve("few"), 3, 1000);
    Path table = folder.resolve("patterns.csv");
    String[] mining = {"-m", "20%"};
    jvms.finish(cluster.submit(words("MineSubgraphs", mining, "-f", few, "-o", table, "-P", 2)), 0);
    assertThat(table).content().isEqualTo(Fixtures.patterns(Fixtures.joined(few), mining));

    // The cluster restarts a failed job without end, so bad input must be marked as final.
    String[] unfit = {"-l", "KARMA"};
    assertThat(jvms.finish(cluster.submit(words(MONITOR, unfit, "-f", few, "-o", output)), 1))
        .contains("error: supplier ");
  }

  @Test
  void aKilledEmbeddedRunGoesOnAtAnotherParallelism() throws Exception {
    Process first = embedded(monitoring(2));
    jvms.await(first, "rows that a checkpoint made final", () -> finalRows() > 0);
    Jvms.assertListensOnLoopbackOnly(first);
    first.destroyForcibly().waitFor();
    assertThat(finalRows()).as("rows at the kill").isLessThan(expected.size() - 1);

    String[] other = {"-l", "LiveGraphMiner -m 30%"};
    assertThat(jvms.finish(embedded(words(MONITOR, other, "-f", molecules, "-o", output)), 2))
        .hasLineCount(1)
        .contains("an unfinished run with other options or input");
    assertThat(jvms.finish(embedded(monitoring(4)), 0)).contains("Went on from");
    assertThat(Files.readAllLines(output.resolve("changes.csv"))).isEqualTo(expected);
  }

  @Test
  void noJarBundlesFlinkAndOnlyTheJobJarHasTheJobsAndKafka() throws IOException {
    for (String name : List.of("", "-all", "-flink")) {
      try (JarFile jar = new JarFile("target/moa-graphstreams" + name + ".jar");
          JarFile connector = new JarFile("target/flink-bundled/flink-connector-kafka.jar")) {
        assertThat(jar.stream().map(JarEntry::getName))
            .filteredOn(entry -> entry.startsWith("org/apache/flink/"))
            .allMatch(entry -> connector.getEntry(entry) != null);
        for (String part :
            List.of("graphstreamsflink/", "org/apache/kafka/", "org/apache/flink/")) {
          assertThat(jar.stream().anyMatch(entry -> entry.getName().startsWith(part)))
              .isEqualTo(name.equals("-flink"));
        }
      }
    }
  }

  private List<String> monitoring(int parallelism) {
    return words(
        MONITOR,
        WATCHING,
        "-f",
        molecules,
        "-o",
        output,
        "-P",
        parallelism,
        "-checkpointMillis",
        300);
  }

  private long finalRows() throws IOException {
    Path parts = output.resolve("_running/changes");
    long rows = 0;
    for (Path part : Files.exists(parts) ? Fixtures.filesIn(parts) : List.<Path>of()) {
      rows += part.toFile().getName().startsWith("part-") ? Files.readAllLines(part).size() : 0;
    }
    return rows;
  }

  private Process embedded(List<String> words) throws IOException {
    return jvms.start(List.of("-jar", SessionCluster.JAR), words);
  }

  @Test
  void theJobJarCarriesTheNoticesOfWhatItAdds() throws IOException {
    try (JarFile jar = new JarFile(SessionCluster.JAR)) {
      assertThat(jar.getInputStream(jar.getEntry("NOTICES-flink.txt")))
          .asString(StandardCharsets.UTF_8)
          .contains("kafka-clients", "flink-connector-kafka", "Protocol Buffers");
      assertThat(jar.getInputStream(jar.getEntry("NOTICE")))
          .asString(StandardCharsets.UTF_8)
          .startsWith("Apache Kafka");
      assertThat(jar.getEntry("NOTICES.txt")).isNotNull();
    }
  }
}
