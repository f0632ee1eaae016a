package graphstreamsflink;

import static graphstreamsflink.Fixtures.run;
import static graphstreamsflink.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreamsflink.Fixtures.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The jobs on the embedded cluster. */
@Timeout(300)
class FlinkMainTest {
  private static final String[] MINING = {"-m", "12%", "-minEdges", "1"};
  private static final String[] WATCHING = {"-l", "LiveGraphMiner -m 25%"};

  private static Path molecules;
  private static String patterns;
  private static List<String> changes;

  @BeforeAll
  static void runOnOneMachine(@TempDir Path folder) throws IOException {
    molecules = Fixtures.molecules(folder.resolve("in"), 5, 2500);
    patterns = Fixtures.patterns(Fixtures.joined(molecules), MINING);
    changes = Fixtures.changes(molecules, WATCHING);
    assertThat(patterns.lines()).hasSizeGreaterThan(100);
    assertThat(changes).hasSizeGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void minesWhatOneMachineMines(int parallelism, @TempDir Path folder) throws IOException {
    Path table = folder.resolve("patterns.csv");
    Outcome outcome =
        run(
            words(
                "MineSubgraphs",
                MINING,
                "-f",
                molecules,
                "-o",
                table,
                "-P",
                parallelism,
                "-partSize",
                4500));
    assertThat(outcome.err())
        .contains("1500 of 12500 graphs. Parts mined: " + (parallelism == 1 ? 3 : 4));
    assertThat(table).content().isEqualTo(patterns);
    assertThat(Fixtures.filesIn(folder)).containsExactly(table);
  }

  /** The rings have too many subgraphs to list, and what they share is closed in no single one. */
  @Test
  void cutsCandidatesAndPrintsTheTable(@TempDir Path folder) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    for (String atom : List.of("N", "O", "S")) {
      Files.write(
          in.resolve(atom + ".smi"), Collections.nCopies(2, atom + "C1CC2CCC(F)CC2C(Cl)C1Br"));
    }
    String expected = Fixtures.patterns(Fixtures.joined(in), "-m", "3");
    Files.writeString(in.resolve("_SUCCESS"), "");
    String[] options = {"-m", "3", "-partSize", "1", "-P", "2"};
    assertThat(run(words("MineSubgraphs", options, "-f", in)).out())
        .isEqualTo(expected)
        .hasLineCount(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void reportsWhatOneMachineReports(int parallelism, @TempDir Path folder) throws IOException {
    Outcome outcome =
        run(
            words(
                "MonitorGraphStream",
                WATCHING,
                "-f",
                molecules,
                "-o",
                folder,
                "-P",
                parallelism,
                "-checkpointMillis",
                100));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("changes.csv"))).isEqualTo(changes);
    assertThat(Fixtures.filesIn(folder)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EdgeFileStream -w 1d -directed | KARMA -b 30 -m 25% -maxEdges 2 | edges",
        "EdgeFileStream -w 1d | CusumDM -l 3 -n 5 | vertices"
      })
  void takesAnyStreamOptionsAndDetector(
      String stream, String detector, String measure, @TempDir Path folder) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.copy(Path.of("examples/data/flights.csv.gz"), in.resolve("flights.csv.gz"));
    String[] options = {"-s", stream, "-l", detector, "-measure", measure};
    Outcome outcome = run(words("MonitorGraphStream", options, "-f", in, "-o", folder));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("changes.csv")))
        .hasSizeGreaterThan(1)
        .isEqualTo(Fixtures.changes(in, options));
  }

  /** Only the weights are unusual on most of the days that are events. */
  @Test
  void snapshotsKeepTheirWeights(@TempDir Path folder) throws IOException {
    Path in = Fixtures.networks(folder.resolve("in"), "north", "south");
    String[] options = {"-s", "EdgeFileStream -w 1d", "-l", "NetworkPulse"};
    Outcome outcome = run(words("MonitorGraphStream", options, "-f", in, "-o", folder, "-M", 50));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("changes.csv")))
        .anyMatch(row -> row.startsWith("37,2024-02-06T00:00:00Z,event,"))
        .isEqualTo(Fixtures.changes(in, options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EdgeFileStream | EdgeSurprise | flagged | scores.csv incidents.csv",
        "EdgeFileStream -w 1d | NoveltyOutlier | all | scores.csv",
        "EdgeFileStream -w 1d | GOutlier | all | scores.csv"
      })
  void scoresAsOneMachineScores(
      String stream, String scorer, String rows, String tables, @TempDir Path folder)
      throws IOException {
    Path in = Fixtures.networks(folder.resolve("in"), "north", "south");
    String[] options = {"-s", stream, "-l", scorer, "-scores", rows};
    Outcome outcome = run(words("ScoreGraphOutliers", options, "-f", in, "-o", folder, "-M", 50));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    for (String table : tables.split(" ")) {
      assertThat(Files.readAllLines(folder.resolve(table)))
          .hasSizeGreaterThan(5)
          .isEqualTo(Fixtures.table("ScoreGraphOutliers", table, in, options));
    }
  }

  @Test
  void readsAndWritesThroughFlinksFileSystems(@TempDir Path folder) throws IOException {
    String in = Shelf.addressOf(molecules, folder.resolve("shelf"));
    String out = "shelf:/out";
    Outcome outcome = run(words("MonitorGraphStream", WATCHING, "-f", in, "-o", out, "-M", 100));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    Path table = folder.resolve("shelf/out/changes.csv");
    assertThat(Files.readAllLines(table)).isEqualTo(changes);
    outcome = run(words("MineSubgraphs", MINING, "-f", in, "-o", out + "/patterns.csv"));
    assertThat(table.resolveSibling("patterns.csv"))
        .as(outcome.err())
        .content()
        .isEqualTo(patterns);
    assertThat(Fixtures.filesIn(table.getParent())).hasSize(2);
  }

  @Test
  void aBrokerThatDoesNotAnswerGetsOneLine(@TempDir Path folder) throws IOException {
    Path hasty = Files.writeString(folder.resolve("p"), "default.api.timeout.ms=1000");
    try (ServerSocket mute = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + mute.getLocalPort();
      String[] options = {"-brokers", address, "-topic", "t", "-toEnd"};
      Outcome outcome = run(words("MonitorGraphStream", options, "-kafka", hasty, "-o", folder));
      assertThat(outcome.err()).hasLineCount(1).contains(address + " did not answer in 1 s");
      assertThat(outcome.code()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CompareDetectors | the jobs are",
        "MineSubgraphs -f nowhere://a/b.smi | has no such file system",
        "ScoreGraphOutliers -f @/a.smi -o nowhere://a/b | has no such file system",
        "ScoreGraphOutliers -f @/a.smi -o @/o -lag 5 | -lag goes with -topic",
        "MonitorGraphStream -topic t -o @/o | give -outputTopic for the findings, or -toEnd",
        "MonitorGraphStream -topic t -outputTopic t -o @/o | another topic",
        "MonitorGraphStream -topic t -toEnd -o @/o | name Kafka's brokers",
        "MonitorGraphStream -topic t -toEnd -o @/o -f @/a.smi | -file does not go with -topic",
        "MonitorGraphStream -topic t -toEnd -o @/o -s (GraphFileStream -strict) | must be Edge",
        "MonitorGraphStream -topic t -toEnd -o @/o -kafka @/none | cannot read the properties",
        "MonitorGraphStream -topic t -toEnd -o @/o -brokers 127.0.0.1 | Invalid url",
        "MineSubgraphs | no input was named",
        "MineSubgraphs -f @/none | no such file",
        "MineSubgraphs -f - | not standard input",
        "MineSubgraphs -f @/a.smi,@/a.smi | names a file twice",
        "MineSubgraphs -f @/a.smi -threads 2 | -threads of MineSubgraphs does not apply",
        "MineSubgraphs -f @/a.smi -m many | is no support",
        "MineSubgraphs -f @/a.smi -k maximal -delta 0.1 | -delta goes with closed",
        "MineSubgraphs -f @/a.smi -o @/a.smi | it is an input",
        "MineSubgraphs -f @/a.smi -work @/a.smi | cannot make a work folder",
        "MineSubgraphs -f @/a.smi -budget 1 | passed its budget",
        "MineSubgraphs -f @/a.smi,@/b.gspan | cannot be mined together",
        "MineSubgraphs -f @/bad.smi -s (GraphFileStream -strict) | bad.smi, line 3",
        "MonitorGraphStream -f @/a.smi | with -o",
        "MonitorGraphStream -f @/a.smi -o @/o -s (EdgeFileStream -follow) | -follow does not",
        "MonitorGraphStream -f @/a.smi -o @/o -l Nothing | no ChangeDetector named",
        "MonitorGraphStream -f @/a.smi -o @/o -l file:@/a.smi | name a ChangeDetector here",
        "MonitorGraphStream -f @/_running -o @ | which the job deletes",
        "MonitorGraphStream -f @/a.smi -o @/o -l SEEDChangeDetector | cannot be saved",
        "MonitorGraphStream -f @/a.smi -o @/o -l KARMA | a.smi: ",
        "MonitorGraphStream -f @/bad.smi -o @/o -s (GraphFileStream -strict) | bad.smi, line 3"
      })
  void badInputGetsOneLine(String command, String reason, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.smi"), "CCO\nCCN\n");
    Files.writeString(Files.createDirectory(folder.resolve("_running")).resolve("a.smi"), "CC\n");
    Files.writeString(folder.resolve("bad.smi"), "CCO\nCCN\nC1CC\nCC\nCCC\n");
    Files.writeString(folder.resolve("b.gspan"), "t # 0\nv 0 1\nv 1 2\ne 0 1 1\n");
    Outcome outcome = run(List.of(command.replace("@", folder.toString()).split(" ")));
    assertThat(outcome.err()).hasLineCount(1).startsWith("error: ").contains(reason);
    assertThat(outcome.code()).isEqualTo(2);
  }

  @Test
  void helpListsTheOptionsThatApply() {
    assertThat(run(List.of("help")).out())
        .contains("-partSize", "-learner")
        .doesNotContain("-threads");
  }
}
