package graphstreamsflink;

import static graphstreamsflink.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job jar in real processes, which are killed in mid-run. */
class ClusterIT {
  private static final String JAR = "target/moa-graphstreams-flink.jar";
  private static final String MONITOR = "MonitorGraphStream";
  private static final String[] WATCHING = {"-l", "LiveGraphMiner -m 20%"};

  private static Path molecules;
  private static List<String> expected;

  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  @TempDir private Path folder;
  private Path output;
  private Jvms jvms;
  private int restPort;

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
    configureCluster();
    List<String> conf = List.of("--configDir", folder.toString());
    Process jobManager = flink("runtime.entrypoint.StandaloneSessionClusterEntrypoint", conf);
    jvms.await(jobManager, "the JobManager", () -> rest("overview").has("slots-total"));
    Process victim = flink("runtime.taskexecutor.TaskManagerRunner", conf);
    Process survivor = flink("runtime.taskexecutor.TaskManagerRunner", conf);
    jvms.await(
        jobManager, "both TaskManagers", () -> rest("overview").path("slots-total").asInt() == 4);

    for (Process process : List.of(jobManager, victim, survivor)) {
      Jvms.assertListensOnLoopbackOnly(process);
    }

    // Three tasks need both TaskManagers, and must then be divided anew among the two slots left.
    Process client = submit(monitoring(3));
    jvms.await(client, "rows that a checkpoint made final", () -> finalRows() > 0);
    victim.destroyForcibly().waitFor();
    assertThat(finalRows()).as("rows at the kill").isLessThan(expected.size() - 1);
    jvms.finish(client, 0);
    assertThat(Files.readAllLines(output.resolve("changes.csv"))).isEqualTo(expected);
    String job = rest("jobs").path("jobs").path(0).path("id").asText();
    assertThat(rest("jobs/" + job + "/checkpoints").path("counts").path("restored").asInt())
        .isPositive();

    Path few = Fixtures.molecules(folder.resolve("few"), 3, 1000);
    Path table = folder.resolve("patterns.csv");
    String[] mining = {"-m", "20%"};
    jvms.finish(submit(words("MineSubgraphs", mining, "-f", few, "-o", table, "-P", 2)), 0);
    assertThat(table).content().isEqualTo(Fixtures.patterns(Fixtures.joined(few), mining));

    // The cluster restarts a failed job without end, so bad input must be marked as final.
    String[] unfit = {"-l", "KARMA"};
    assertThat(jvms.finish(submit(words(MONITOR, unfit, "-f", few, "-o", output)), 1))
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
  void noJarBundlesFlinkAndOnlyTheJobJarNeedsIt() throws IOException {
    for (String name : List.of("", "-all", "-flink")) {
      try (JarFile jar = new JarFile("target/moa-graphstreams" + name + ".jar")) {
        assertThat(jar.stream()).noneMatch(entry -> entry.getName().startsWith("org/apache/flink"));
        assertThat(jar.stream().anyMatch(entry -> entry.getName().startsWith("graphstreamsflink/")))
            .isEqualTo(name.equals("-flink"));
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
    return jvms.start(List.of("-jar", JAR), words);
  }

  /** What {@code flink run} does. */
  private Process submit(List<String> words) throws IOException {
    return flink(
        "client.cli.CliFrontend", Stream.concat(Stream.of("run", JAR), words.stream()).toList());
  }

  /** Starts one of Flink's programs with Flink's libraries alone, as a distribution would. */
  private Process flink(String program, List<String> words) throws IOException {
    Stream<String> shared =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.matches(".*commons-(io|lang3|text|collections|compress|math3)-.*"));
    String libraries =
        Stream.concat(Stream.of("target/flink-test-lib/*", "target/flink-lib/*"), shared)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> flags = new ArrayList<>(List.of("-cp", libraries));
    for (String opened : List.of("lang", "util", "nio")) {
      flags.add("--add-opens=java.base/java." + opened + "=ALL-UNNAMED");
    }
    flags.add("-Dslf4j.provider=org.slf4j.simple.SimpleServiceProvider");
    flags.add("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn");
    flags.add("org.apache.flink." + program);
    return jvms.start(flags, words);
  }

  private JsonNode rest(String path) throws InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + restPort + "/" + path)).build();
    try {
      return new ObjectMapper()
          .readTree(http.send(request, HttpResponse.BodyHandlers.ofString()).body());
    } catch (IOException notYetUp) {
      return new ObjectMapper().missingNode();
    }
  }

  /** The memory sizes are what start scripts would set, and the timeouts suit a busy machine. */
  private void configureCluster() throws IOException {
    int rpcPort;
    try (ServerSocket rest = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket rpc = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      restPort = rest.getLocalPort();
      rpcPort = rpc.getLocalPort();
    }
    Files.writeString(
        folder.resolve("config.yaml"),
        """
        rest.address: 127.0.0.1
        rest.bind-address: 127.0.0.1
        rest.port: %d
        jobmanager.rpc.address: 127.0.0.1
        jobmanager.bind-host: 127.0.0.1
        jobmanager.rpc.port: %d
        jobmanager.scheduler: adaptive
        jobmanager.adaptive-scheduler.submission.resource-stabilization-timeout: 10s
        jobmanager.adaptive-scheduler.executing.cooldown-after-rescaling: 0s
        heartbeat.interval: 500ms
        heartbeat.timeout: 240s
        pekko.ask.timeout: 120s
        pekko.lookup.timeout: 120s
        pekko.startup-timeout: 120s
        pekko.tcp.timeout: 120s
        taskmanager.host: 127.0.0.1
        taskmanager.bind-host: 127.0.0.1
        taskmanager.numberOfTaskSlots: 2
        taskmanager.cpu.cores: 1.0
        taskmanager.memory.framework.heap.size: 128m
        taskmanager.memory.framework.off-heap.size: 128m
        taskmanager.memory.task.heap.size: 512m
        taskmanager.memory.task.off-heap.size: 0m
        taskmanager.memory.network.min: 96m
        taskmanager.memory.network.max: 96m
        taskmanager.memory.managed.size: 64m
        taskmanager.memory.jvm-metaspace.size: 256m
        taskmanager.memory.jvm-overhead.min: 192m
        taskmanager.memory.jvm-overhead.max: 192m
        """
            .formatted(restPort, rpcPort));
  }
}
