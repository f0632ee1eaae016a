package moa.graphstreams.cli;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts real processes in a folder, and keeps what they print in a scratch folder. */
final class Shell {
  static final Path ROOT = Path.of("").toAbsolutePath();
  static final Path ALL_JAR = ROOT.resolve("target/moa-graphstreams-all.jar");

  private final Path folder;
  private final Path scratch;

  /** A process whose standard input is a pipe. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {
    Outcome outcome() throws IOException, InterruptedException {
      try (Running self = this) {
        assertThat(self.process.waitFor(5, TimeUnit.MINUTES)).as("ended in time").isTrue();
        return new Outcome(process.exitValue(), Files.readString(out), withoutProgress());
      }
    }

    /** A run that a busy machine drags past 30 seconds logs its progress. */
    private String withoutProgress() throws IOException {
      return Files.readString(err).replaceAll("(?m)^( *\\d+%  )?\\d+:\\d\\d  .*\n", "");
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  Shell(Path folder, Path scratch) {
    this.folder = folder;
    this.scratch = scratch;
  }

  static void needsUnix() {
    Needs.present(!System.getProperty("os.name").startsWith("Windows"), "a Unix shell");
  }

  /** This JVM's java, tuned for short runs, and these arguments. */
  static List<String> java(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return plus(
        List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"),
        arguments);
  }

  static List<String> jar(String... words) {
    return plus(java("-jar", ALL_JAR.toString()), words);
  }

  static List<String> plus(List<String> command, String... words) {
    List<String> all = new ArrayList<>(command);
    all.addAll(List.of(words));
    return all;
  }

  /** A script that gets this command as {@code "$@"}. */
  static List<String> bash(String script, List<String> command) {
    needsUnix();
    return plus(
        List.of("bash", "-euo", "pipefail", "-c", script, "bash"), command.toArray(String[]::new));
  }

  Running start(List<String> command) throws IOException {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("WEKA_HOME", scratch.toString());
    return new Running(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  Outcome run(List<String> command) throws IOException, InterruptedException {
    Running running = start(command);
    running.process().getOutputStream().close();
    return running.outcome();
  }
}
