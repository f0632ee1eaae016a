package graphstreamsflink;

import static graphstreamsflink.Fixtures.words;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;

/** A JobManager and two TaskManagers of two slots each, as processes on loopback. */
final class SessionCluster {
  static final String JAR = "target/moa-graphstreams-flink.jar";

  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Jvms jvms;
  private final Path folder;
  private final Process victim;
  private int restPort;

  /** Starts it in the folder of these processes. */
  SessionCluster(Jvms jvms, Path folder) throws Exception {
    this.jvms = jvms;
    this.folder = folder;
    configureCluster();
    List<String> conf = List.of("--configDir", folder.toString());
    Process jobManager = flink("runtime.entrypoint.StandaloneSessionClusterEntrypoint", conf);
    jvms.await(jobManager, "the JobManager", () -> rest("overview").has("slots-total"));
    victim = flink("runtime.taskexecutor.TaskManagerRunner", conf);
    Process survivor = flink("runtime.taskexecutor.TaskManagerRunner", conf);
    jvms.await(
        jobManager, "both TaskManagers", () -> rest("overview").path("slots-total").asInt() == 4);
    for (Process process : List.of(jobManager, victim, survivor)) {
      Jvms.assertListensOnLoopbackOnly(process);
    }
  }

  /** A job of three tasks needs both TaskManagers, and must then be divided anew. */
  void killATaskManager() throws InterruptedException {
    victim.destroyForcibly().waitFor();
  }

  /** How often the only job so far went on from a checkpoint. */
  int restores() throws InterruptedException {
    String job = rest("jobs").path("jobs").path(0).path("id").asText();
    return rest("jobs/" + job + "/checkpoints").path("counts").path("restored").asInt();
  }

  /** What {@code flink run} does. */
  Process submit(List<String> words) throws IOException {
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

  /**
   * The memory sizes are what start scripts would set, and the timeouts suit a busy machine. That
   * of checkpoints is the exception: it makes every step a slow one, which a job must outlast.
   */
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
        execution.checkpointing.timeout: 10ms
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
