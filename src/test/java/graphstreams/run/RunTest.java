package graphstreams.run;

import static graphstreams.testing.Folders.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import graphstreams.output.CsvFile;
import graphstreams.output.OutputFolder;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
  private static final List<Graph> STREAM = stream(600);

  @TempDir Path root;
  private RunRecord record;
  private String support = "10%";

  /** Every fourth graph is a loop. */
  private static List<Graph> stream(int length) {
    return IntStream.rangeClosed(1, length)
        .mapToObj(i -> Graph.edge("a", i % 4 == 0 ? "a" : "b", "", false).at(Time.ticks(10 * i)))
        .toList();
  }

  private static GraphSource breakingAfter(int graphs, RuntimeException fault) {
    Iterator<Graph> start = STREAM.subList(0, graphs).iterator();
    return () -> {
      if (!start.hasNext()) {
        throw fault;
      }
      return start.next();
    };
  }

  private Monitoring job() {
    Monitoring.Listener keeper =
        new Monitoring.Listener() {
          @Override
          public void finished(RunRecord ended, RunFiles files) {
            record = ended;
          }
        };
    return new Monitoring(new CountingDetector(), "Counter", 0, "command", List.of(keeper));
  }

  private Run run(String name) {
    return new Run(
        job(),
        new OutputFolder(root.resolve(name), List.of()),
        new Checkpoints(root.resolve(name + ".checkpoint"), 40, Map.of("-m", support)));
  }

  @Test
  void writesEveryTable() {
    run("a").read(GraphSource.of(stream(72)));
    assertThat(contents(root.resolve("a"), ""))
        .isEqualTo(
            Map.of(
                "changes.csv",
                """
                index,time,kind,score,description,start,start_time
                25,250,drift,1.5,"up, a lot",20,200
                50,500,warning,1.5,"up, a lot",45,450
                """,
                "shifts.csv",
                """
                index,time,kind,pattern,movement,before,after,score,headline
                25,250,drift,a -- b,rose,7,50,3,true
                50,500,warning,a -- b,rose,7,50,3,true
                """,
                "series.csv",
                "index,time,loops,unknown\n10,100,2,\n20,200,5,\n30,300,7,\n40,400,10,\n"
                    + "50,500,12,\n60,600,15,\n70,700,17,\n",
                "patterns.csv",
                "id,description,nodes,edges,s_abs,s_rel,c_abs,c_rel,counted\n1,a -- b,2,1,18,25,0,0,72\n",
                "own.csv",
                "at\n70\n",
                "total.csv",
                "graphs\n72\n"));
    assertThat(RunText.of(record, 10))
        .isEqualTo(
            """
            Read 72 graphs: 1 drift, 1 warning. Detector: Counter.

            Drift at graph 25 (time 250), begun near graph 20 (time 200):
              up, a lot

            1 closed pattern at the end, with their shares of 72 graphs:
               25.0%  a -- b""");
  }

  @Test
  void aStartHasItsOwnTimeWhereTimesAreUneven() {
    run("a")
        .read(
            GraphSource.of(
                IntStream.rangeClosed(1, 50)
                    .mapToObj(i -> STREAM.get(i - 1).at(Time.ticks(i * i)))
                    .toList()));
    assertThat(root.resolve("a/changes.csv")).content().endsWith(",45,2025\n");
    assertThat(record.clock().at(45)).isEqualTo(Time.ticks(2025));
  }

  @Test
  void aTableThatAnEarlierReleaseBeganKeepsItsColumns() throws IOException {
    run("a").read(GraphSource.of(stream(20)));
    String header = "index,time,kind,score,description,start";
    Path file = root.resolve("a.checkpoint");
    Checkpoint saved = Checkpoint.read(file);
    try (CsvFile old = CsvFile.create(root.resolve("a/changes.csv"), List.of(header.split(",")))) {
      saved.tables().put("changes", old.sync());
    }
    saved.write(file);
    run("a").read(GraphSource.of(stream(30)));
    assertThat(root.resolve("a/changes.csv"))
        .hasContent(header + "\n25,250,drift,1.5,\"up, a lot\",20");
  }

  @Test
  void anEmptyStreamGivesHeaders() {
    assertThat(run("a").read(GraphSource.of(List.of())).phase())
        .isEqualTo(RunStatus.Phase.COMPLETE);
    assertThat(root.resolve("a/changes.csv"))
        .hasContent("index,time,kind,score,description,start,start_time");
  }

  @Test
  void crashedStoppedOrFailedAtRandomPointsEndsAsAnUnbrokenRun() {
    run("whole").read(GraphSource.of(STREAM));
    RunRecord unbroken = record;
    List<RuntimeException> faults =
        List.of(
            new IllegalStateException(), new CancellationException(), new InputException("bad"));
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      String name = "broken" + seed;
      for (int stop = random.nextInt(3); stop < STREAM.size(); stop += random.nextInt(120)) {
        RuntimeException fault = faults.get(random.nextInt(3));
        GraphSource source = breakingAfter(stop, fault);
        assertThat(catchThrowable(() -> run(name).read(source)))
            .isSameAs(fault instanceof CancellationException ? null : fault);
      }
      assertThat(run(name).read(GraphSource.of(STREAM)).resumedAt()).isGreaterThan(400);
      assertThat(contents(root.resolve(name), "")).isEqualTo(contents(root.resolve("whole"), ""));
      assertThat(record.changes()).isEqualTo(unbroken.changes());
      assertThat(record.counts()).isEqualTo(unbroken.counts());
      assertThat(record.series()).isEqualTo(unbroken.series());
    }
  }

  @Test
  @Timeout(300)
  void canBeStoppedWhileItWaitsForInput() {
    CompletableFuture<Void> waiting = new CompletableFuture<>();
    CompletableFuture<Graph> late = new CompletableFuture<>();
    Iterator<Graph> start = STREAM.subList(0, 55).iterator();
    GraphSource live =
        () -> start.hasNext() || !waiting.complete(null) ? start.next() : late.join();
    Run run = run("a");
    CompletableFuture<RunStatus> reading = CompletableFuture.supplyAsync(() -> run.read(live));
    waiting.join();
    assertThat(run.stop().graphs()).isEqualTo(55);
    assertThat(root.resolve("a/total.csv")).hasContent("graphs\n55");
    late.complete(STREAM.get(55));
    assertThat(reading.join().phase()).isEqualTo(RunStatus.Phase.STOPPED);
    assertThat(run("a").read(GraphSource.of(STREAM)).resumedAt()).isEqualTo(55);
  }

  @Test
  void aDetectorThatFailsIsNotSavedHalfWay() {
    List<Graph> stream = new ArrayList<>(STREAM);
    stream.set(90, Graph.clique(List.of()));
    Run failing = run("a");
    assertThatThrownBy(() -> failing.read(GraphSource.of(stream))).hasMessage("needs edges");
    assertThat(failing.stop()).isNull();
    assertThat(run("a").read(GraphSource.of(STREAM)).resumedAt()).isEqualTo(80);
  }

  @Test
  void aRunThatCannotBeginLeavesEarlierResults() throws IOException {
    run("a").read(GraphSource.of(STREAM));
    Files.delete(root.resolve("a.checkpoint"));
    assertRefused(breakingAfter(0, new InputException("no such file")), "no such file");
    assertRefused(GraphSource.of(List.of(Graph.clique(List.of()))), "needs edges");
  }

  @Test
  void refusesOtherInputOptionsOrTables() throws IOException {
    run("a").read(GraphSource.of(stream(100)));
    assertRefused(GraphSource.of(stream(99)), "it covers 100 graphs, and the input has 99");
    Graph original = STREAM.get(50);
    for (Graph other :
        List.of(
            original.at(Time.ticks(1)),
            original.with(original.time(), "name", null),
            original.with(original.time(), null, "class"),
            Graph.edge("a", "c", "", false).at(original.time()),
            Graph.edge("a", "b", "x", false).at(original.time()),
            Graph.edge("a", "b", "", true).at(original.time()))) {
      List<Graph> stream = new ArrayList<>(STREAM);
      stream.set(50, other);
      assertRefused(GraphSource.of(stream), "made from other input");
    }
    support = "20%";
    assertRefused(GraphSource.of(STREAM), "made with -m '10%', not '20%'");
    support = "10%";
    Path own = Files.writeString(root.resolve("a/own.csv"), "at\n71\n");
    assertRefused(GraphSource.of(STREAM), "own.csv is missing or has changed");
    Files.delete(own);
    assertRefused(GraphSource.of(STREAM), "own.csv is missing or has changed");
  }

  @Test
  void refusesADamagedForeignOrNewerFile() throws IOException {
    run("a").read(GraphSource.of(stream(30)));
    Path file = root.resolve("a.checkpoint");
    byte[] good = Files.readAllBytes(file);
    for (int at = 8; at < good.length; at += 7) {
      byte[] flipped = good.clone();
      flipped[at] ^= 4;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(good, at))) {
        Files.write(file, damaged);
        assertRefused(GraphSource.of(STREAM), "it is damaged");
      }
    }
    Files.writeString(file, "my notes");
    assertRefused(GraphSource.of(STREAM), "it is not a checkpoint");
    good[8] = 2 * (StateWriter.VERSION + 1);
    CRC32C checksum = new CRC32C();
    checksum.update(good, 8, good.length - 12);
    ByteBuffer.wrap(good).putInt(good.length - 4, (int) checksum.getValue());
    Files.write(file, good);
    assertRefused(GraphSource.of(STREAM), "saved by a newer release");
  }

  @Test
  void theRecordStopsGrowing() {
    new Run(job(), null, null).read(GraphSource.of(stream(90_000)));
    assertThat(record.count(Change.Kind.DRIFT)).isEqualTo(1200);
    assertThat(record.drifts()).hasSize(RunRecord.MOST_CHANGES);
    assertThat(record.drifts().get(999).index()).isEqualTo(89_950);
    assertThat(record.series().get("loops").size()).isBetween(1024, Series.MOST_POINTS);
  }

  @Test
  void aThinnedSeriesKeepsItsMeanAndItsSpikes() {
    Series series = new Series();
    for (int i = 1; i <= 8191; i++) {
      series.add(i, null, i == 5002 ? 9 : i % 4 == 0 ? Double.NaN : 0);
    }
    assertThat(series.points()).hasSize(2048);
    assertThat(series.points().get(2047).index()).isEqualTo(8191);
    assertThat(series.points())
        .filteredOn(point -> point.high() != 0)
        .containsExactly(new Series.Point(5004, null, 3, 3, 0, 9));
  }

  private void assertRefused(GraphSource source, String reason) {
    Map<String, String> before = contents(root, "");
    assertThatThrownBy(() -> run("a").read(source))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    assertThat(contents(root, "")).isEqualTo(before);
  }

  @Test
  void aSummaryNamesItsDetectorAndTheGraphsThatASupportCovers() {
    run("all").read(GraphSource.of(stream(100)));
    assertThat(RunText.of(record, 0)).contains("Detector: Counter.", "shares of 100 graphs");
    RunRecord later =
        new RunRecord(
            "",
            "Miner",
            new RunStatus(9982, 0, RunStatus.Phase.COMPLETE, List.of(), List.of()),
            record.series(),
            record.clock(),
            List.of(),
            Map.of(),
            record.patterns(),
            List.of(),
            List.of(),
            List.of(),
            "too short");
    assertThat(RunText.of(later, 0))
        .startsWith("Read 9,982 graphs: Miner could not test: too short.")
        .contains("shares of the last 100 of 9,982 graphs")
        .doesNotContain("no drift");
  }
}
