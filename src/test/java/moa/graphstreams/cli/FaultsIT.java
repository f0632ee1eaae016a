package moa.graphstreams.cli;

import static graphstreams.testing.Folders.contents;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that are killed, interrupted or starved, and then taken up again. */
@Timeout(300)
class FaultsIT {
  private static final String MONITOR =
      "MonitorGraphStream -s EdgeFileStream -l ADWINChangeDetector -m gap";
  private static final String SCORE = "ScoreGraphOutliers -s EdgeFileStream -l NoveltyOutlier";
  private static final int GRAPHS = 20_000;
  private static final List<String> LINES = new ArrayList<>();

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void writeInput() throws IOException {
    shell = new Shell(folder, folder);
    Random random = new Random(1);
    long time = 0;
    for (int i = 0; i < GRAPHS; i++) {
      time += 1 + random.nextInt(4) + i / 2000 % 2 * 3;
      LINES.add("u" + random.nextInt(40) + " v" + random.nextInt(40) + " " + time);
    }
    Files.write(folder.resolve("in.txt"), LINES);
  }

  private static List<String> command(String task, String name, String input) {
    return Shell.jar(
        task,
        "-f",
        input,
        "-o",
        name,
        "-checkpoint",
        name + ".checkpoint",
        "-checkpointEvery",
        "700");
  }

  private static Map<String, String> unbroken(String task) throws Exception {
    String name = "whole" + task.split(" ")[0];
    if (!Files.exists(folder.resolve(name))) {
      shell.run(Shell.jar(task, "-f", "in.txt", "-o", name, "-noReport")).succeeded();
    }
    return contents(folder.resolve(name), ".csv");
  }

  private static void feed(Shell.Running running, int graphs) throws IOException {
    String text = String.join("\n", LINES.subList(0, graphs)) + "\n";
    running.process().getOutputStream().write(text.getBytes(UTF_8));
    running.process().getOutputStream().flush();
  }

  private static void await(Shell.Running running, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(running.process().isAlive()).as(Files.readString(running.err())).isTrue();
      Thread.sleep(10);
    }
  }

  private static void awaitRow(Shell.Running running, String table, int index) throws Exception {
    Path file = folder.resolve(table);
    await(running, () -> Files.exists(file) && Files.readString(file).contains("\n" + index + ","));
  }

  @ParameterizedTest
  @CsvSource({MONITOR + ",series.csv", SCORE + ",scores.csv"})
  void killedThreeTimesItEndsWithTheSameTables(String task, String table) throws Exception {
    String name = "killed-" + table;
    // The first kill finds it idle, with rows past its checkpoint; the others find it at work.
    for (int[] fedAndSeen : new int[][] {{3000, 3000}, {11_000, 4000}, {19_000, 12_000}}) {
      try (Shell.Running running = shell.start(command(task, name, "-"))) {
        feed(running, fedAndSeen[0]);
        awaitRow(running, name + "/" + table, fedAndSeen[1]);
        running.process().toHandle().destroyForcibly();
        assertThat(running.outcome().code()).isNotZero();
      }
    }
    Outcome last = shell.run(command(task, name, "in.txt"));
    last.succeeded();
    assertThat(last.err()).contains("Went on from the checkpoint");
    assertThat(contents(folder.resolve(name), ".csv")).isEqualTo(unbroken(task));
  }

  @Test
  void printsLiveDriftsAndSavesOnCtrlC() throws Exception {
    Shell.needsUnix();
    // A test started in the background inherits an ignored SIGINT.
    List<String> interruptible = List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV");
    String[] words = command(MONITOR, "stopped", "-").toArray(String[]::new);
    try (Shell.Running running = shell.start(Shell.plus(interruptible, words))) {
      feed(running, 3210);
      await(running, () -> Files.readString(running.out()).contains("Drift at graph 2,"));
      awaitRow(running, "stopped/series.csv", 3210);
      shell.run(Shell.bash("kill -INT " + running.process().pid(), List.of())).succeeded();
      Outcome outcome = running.outcome();
      assertThat(outcome.code()).isEqualTo(130);
      assertThat(outcome.out()).contains("Read 3,210 graphs");
      assertThat(outcome.err()).contains("Stopped after 3,210 graphs").doesNotContain("\tat ");
    }
    assertThat(shell.run(command(MONITOR, "stopped", "in.txt")).err())
        .contains("after 3,210 graphs");
    assertThat(contents(folder.resolve("stopped"), ".csv")).isEqualTo(unbroken(MONITOR));
  }

  /** A limit on the size of files fails a write half way, as a full disk does. */
  @Test
  void aFullDiskLeavesWholeRowsAndARunThatGoesOn() throws Exception {
    List<String> command = command(MONITOR, "full", "in.txt");
    shell.run(Shell.bash("ulimit -f 128; exec \"$@\"", command)).refused("cannot write full");
    String series = Files.readString(folder.resolve("full/series.csv"));
    assertThat(series).endsWith("\n").hasSizeGreaterThan(10_000);
    assertThat(unbroken(MONITOR).get("series.csv")).startsWith(series);
    assertThat(shell.run(command).err()).contains("Went on from the checkpoint");
    assertThat(contents(folder.resolve("full"), ".csv")).isEqualTo(unbroken(MONITOR));
  }

  @Test
  void theJarTellsItsReleaseForBugReports() throws Exception {
    assertThat(shell.run(Shell.jar("--version")).succeeded())
        .containsPattern("^moa-graphstreams \\d+\\.\\d+.*, Java \\d");
  }

  @Test
  void aClosedPipeEndsEvenAnEndlessRun() throws Exception {
    String endless = "(while cat in.txt; do :; done) 2>/dev/null";
    shell
        .run(Shell.bash(endless + " | \"$@\" | head -n 1", Shell.jar(MONITOR, "-f", "-")))
        .refused("cannot write to standard output");
  }

  @Test
  void tooSmallAHeapLeavesEarlierResults() throws Exception {
    Map<String, String> before = unbroken(MONITOR);
    String hungry =
        "generators.cd.ShuffleGenerator -s (generators.cd.ChainGenerator -f example:nci.smi.gz -n 100000000)";
    List<String> command =
        Shell.java(
            "-Xmx24m",
            "-jar",
            Shell.ALL_JAR.toString(),
            MONITOR,
            "-s",
            hungry,
            "-noReport",
            "-o",
            "wholeMonitorGraphStream");
    shell.run(command).refused("out of memory", "-Xmx");
    assertThat(unbroken(MONITOR)).isEqualTo(before);
  }
}
