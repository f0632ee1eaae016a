package graphstreamsflink;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** The Java processes of one test, which end with it. */
final class Jvms implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 240;
  private static final String LISTENING = "0A";

  /** 127.0.0.1 as the kernel's tables write it, for IPv4 and mapped into IPv6. */
  private static final Set<String> LOOPBACK =
      Set.of("0100007F", "0000000000000000FFFF00000100007F");

  private final Path folder;
  private final Map<Process, Path> logs = new LinkedHashMap<>();

  Jvms(Path folder) {
    this.folder = folder;
  }

  /** Starts Java with these flags and then these words. */
  Process start(List<String> flags, List<String> words) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx700m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.add("-Djava.io.tmpdir=" + folder);
    command.addAll(flags);
    command.addAll(words);
    Path log = folder.resolve("process-" + logs.size() + ".log");
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    if (Files.exists(folder.resolve("config.yaml"))) {
      builder.environment().put("FLINK_CONF_DIR", folder.toString());
    }
    Process process = builder.start();
    logs.put(process, log);
    return process;
  }

  /** Waits for a process to end with this code, and returns what it printed. */
  String finish(Process process, int code) throws Exception {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(allLogs()).isTrue();
    assertThat(process.exitValue()).as(allLogs()).isEqualTo(code);
    return printed(process);
  }

  String printed(Process process) throws IOException {
    return Files.readString(logs.get(process));
  }

  /** Waits for something that must happen while a process lives. */
  void await(Process process, String what, Callable<Boolean> happened) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!happened.call()) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain for " + what + "\n" + allLogs());
      }
    }
  }

  static void assertListensOnLoopbackOnly(Process process) throws IOException {
    Path proc = Path.of("/proc", Long.toString(process.pid()));
    Needs.present(Files.isDirectory(proc), "Linux's table of sockets");
    Set<String> open = new HashSet<>();
    for (Path descriptor : Fixtures.filesIn(proc.resolve("fd"))) {
      open.add(targetOf(descriptor));
    }
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] cells = line.strip().split("\\s+");
        if (cells[3].equals(LISTENING) && open.contains("socket:[" + cells[9] + "]")) {
          addresses.add(cells[1].split(":")[0]);
        }
      }
    }
    assertThat(addresses).isNotEmpty().isSubsetOf(LOOPBACK);
  }

  private static String targetOf(Path descriptor) throws IOException {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (NoSuchFileException closedMeanwhile) {
      return "";
    }
  }

  private String allLogs() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path log : logs.values()) {
      text.append(log.getFileName()).append(":\n").append(Files.readString(log));
    }
    return text.toString();
  }

  @Override
  public void close() {
    logs.keySet().forEach(process -> process.destroyForcibly().onExit().join());
  }
}
