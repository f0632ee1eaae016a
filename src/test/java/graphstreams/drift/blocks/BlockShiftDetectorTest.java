package graphstreams.drift.blocks;

import static graphstreams.drift.blocks.Networks.changes;
import static graphstreams.drift.blocks.Networks.drifts;
import static graphstreams.drift.blocks.Networks.groups;
import static graphstreams.drift.blocks.Networks.stream;
import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import graphstreams.InputException;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence.BlockMap;
import graphstreams.drift.Table;
import graphstreams.generate.BlockModel;
import graphstreams.generate.BlockModel.Scenario;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockShiftDetectorTest {
  private final Detector detector = new BlockShiftDetector();

  private Change onlyChange(List<Graph> graphs) {
    List<Change> changes = changes(detector, graphs);
    assertThat(changes).hasSize(1);
    return changes.get(0);
  }

  /** The number under which the latest snapshot lists a vertex's block. */
  private int blockOf(String vertex) {
    List<List<Object>> rows = detector.latestRows().get(0).rows();
    return (int) rows.stream().filter(row -> row.get(3).equals(vertex)).toList().get(0).get(2);
  }

  @Test
  void namesTheOneMemberWhoMovedOnceTheMoveHasLasted() {
    Change change =
        onlyChange(stream(30, 90, 1, t -> (a, b) -> groups(t >= 15 && a == 0 ? 89 : a, b)));
    assertThat(change.start()).isEqualTo(15);
    assertThat(change.index()).isBetween(16L, 20L);
    assertThat(change.description())
        .isEqualTo(
            "1 member moved: 1 from block %d to block %d (n0)", blockOf("n1"), blockOf("n89"));
  }

  @Test
  void namesThePairWhoseDensityChangedAndMapsBothSides() {
    Change change =
        onlyChange(
            stream(20, 90, 1, t -> (a, b) -> t >= 12 && a < 30 && b >= 60 ? 0.2 : groups(a, b)));
    int first = Math.min(blockOf("n0"), blockOf("n89"));
    int second = Math.max(blockOf("n0"), blockOf("n89"));
    assertThat(change.index()).isEqualTo(12);
    assertThat(change.description())
        .matches(
            "densities changed: [0-9.]+% -> [0-9.]+% between blocks "
                + first
                + " and "
                + second
                + ";.*");
    BlockMap before = (BlockMap) change.evidence().get(0);
    BlockMap after = (BlockMap) change.evidence().get(1);
    assertThat(List.of(before.title(), after.title())).containsExactly("before", "after");
    assertThat(after.sizes()).containsExactly(30, 30, 30).isEqualTo(before.sizes());
    assertThat(before.densities().get(first - 1).get(second - 1)).isCloseTo(0.05, within(0.01));
    assertThat(after.densities().get(first - 1).get(second - 1)).isCloseTo(0.2, within(0.04));
  }

  @Test
  void seesBlocksAriseInANetworkThatHadNone() {
    List<Graph> graphs = stream(30, 60, 1, t -> t < 13 ? (a, b) -> 0.32 : Networks::groups);
    Change change = onlyChange(graphs);
    assertThat(change.start()).isEqualTo(13);
    assertThat(change.description()).startsWith("30 members moved: 30 from block 1 to new block 2");
  }

  @Test
  void seesAChangeTooSlowForAnyRunOfAdjacentSnapshotsInItsWindow() {
    Random random = new Random(1);
    double[][] draws = new double[90][];
    Arrays.setAll(draws, a -> random.doubles(90).toArray());
    List<Graph> graphs =
        stream(
            200,
            90,
            1,
            t -> (a, b) -> draws[a][b] < groups(a, b) - (b < 30 ? t * 0.0028 : 0) ? 1 : 0);
    List<Change> drifts = drifts(detector, graphs);
    assertThat(drifts).isNotEmpty();
    assertThat(drifts.get(0).index()).isGreaterThan(2 * BlockShiftDetector.DEFAULT_WINDOW);
    assertThat(drifts.get(0).description()).contains("within block " + blockOf("n0"));
  }

  @ParameterizedTest
  @CsvSource({
    "DENSITIES,drift,densities changed",
    "MEMBERS,drift,members moved",
    "VOLUME,internal,volume fell"
  })
  @Tag("slow")
  void tellsTheEventsOfThePapersBenchmarkApart(Scenario scenario, String kind, String words) {
    Change change = onlyChange(BlockModel.paper(scenario).open(1).toList().subList(0, 20));
    assertThat(change.index()).isEqualTo(15);
    assertThat(change.kind()).hasToString(kind);
    assertThat(change.description()).contains(words);
  }

  @Test
  void aSparseNetworkMayGoQuietThoughMostOfItsVerticesThenVanish() {
    List<Graph> graphs =
        stream(
            40, 240, 1, t -> (a, b) -> (t < 20 ? 1 : 0.2) * (b < 30 ? 0.5 : a < 30 ? 0.03 : 0.002));
    assertThat(changes(detector, graphs))
        .extracting(change -> change.index() + " " + change.kind())
        .containsExactly("20 internal");
  }

  @Test
  void takesHubsAndDensitiesThatSwingFromDayToDayAsOrdinary() {
    Random random = new Random(1);
    double[] weights = random.doubles(90).map(u -> 0.25 / Math.sqrt(u + 0.02)).toArray();
    List<Graph> graphs =
        stream(
            200,
            90,
            1,
            t -> {
              double[] mood = random.doubles(3, 0.5, 1.5).toArray();
              return (a, b) -> weights[a] * weights[b] * mood[a / 30] * mood[b / 30] * groups(a, b);
            });
    assertThat(drifts(detector, graphs)).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void passesOverEmptySnapshotsAndSaysSo() {
    List<Graph> graphs = stream(40, 90, 1, t -> t % 4 == 0 ? (a, b) -> 0 : Networks::groups);
    assertThat(drifts(detector, graphs)).isEmpty();
    assertThat(detector.measures()[0]).isNaN();
    assertThat(detector.latestRows()).hasSize(2).allMatch(table -> table.rows().isEmpty());
    assertThat(detector.notes()).singleElement().asString().contains("without edges", ": 10.");
  }

  @Test
  @Tag("slow")
  void itsStateDoesNotGrowWhileVerticesComeAndGo() {
    BlockModel model =
        new BlockModel(
            new BlockModel.Network(60, 2, 10, false),
            new BlockModel.Noise(0.5, 0.2, 0.1),
            Scenario.NONE,
            2,
            300);
    List<Graph> graphs = model.open(1).toList();
    assertThat(drifts(detector, graphs.subList(0, 150))).isEmpty();
    int size = StateWriter.bytesOf(detector).length;
    assertThat(drifts(detector, graphs.subList(150, 300))).isEmpty();
    assertThat(StateWriter.bytesOf(detector).length).isLessThan(size * 5 / 4);
  }

  @Test
  void bothDetectorsBearTinyOddNetworksAndResumeExactly() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int min = 1 + random.nextInt(3);
      BlockSearch search = new BlockSearch(min, min + random.nextInt(4), 1, seed);
      Supplier<Detector> make =
          seed % 4 == 0
              ? () -> new BscDetector(search, 0.9)
              : () -> new BlockShiftDetector(search, 0.9, 8);
      Detector unbroken = make.get();
      Detector resumed = make.get();
      for (int step = 0; step < 40; step++) {
        int low = random.nextInt(8);
        double density = random.nextInt(4) / 3.0;
        Graph graph =
            Networks.draw(
                low + random.nextInt(9), seed % 3 == 0, random, (a, b) -> a < low ? 0 : density);
        List<Change> changes = unbroken.observe(graph);
        assertThat(changes).noneMatch(change -> change.description().contains("NaN"));
        assertThat(resumed.observe(graph)).isEqualTo(changes);
        assertThat(resumed.latestRows()).isEqualTo(unbroken.latestRows());
        resumed = StateReader.restore(make.get(), StateWriter.bytesOf(resumed));
      }
    }
  }

  @Test
  void listsEachSnapshotsMembersAndDensities() {
    GraphBuilder builder = Graph.builder(Graph.Kind.UNDIRECTED);
    for (int a = 0; a < 16; a++) {
      for (int b = a; b < (a < 10 ? 10 : 16); b++) {
        builder.addEdge("n" + a, "n" + b, "mail").addEdge("n" + b, "n" + a, "call");
      }
    }
    detector.observe(builder.build());
    List<Table> tables = detector.latestRows();
    assertThat(tables).extracting(Table::name).containsExactly("members", "densities");
    assertThat(tables.get(0).rows()).hasSize(16).contains(List.of(1L, "", blockOf("n9"), "n0"));
    assertThat(tables.get(1).rows())
        .hasSize(3)
        .contains(
            List.of(1L, "", blockOf("n0"), blockOf("n0"), 10, 10, 45L, 1.0, 1),
            List.of(1L, "", blockOf("n15"), blockOf("n15"), 6, 6, 15L, 1.0, 1));
    assertThat(String.join(" ", detector.notes())).contains("Loops", ": 32.", "Nothing was tested");
  }

  @Test
  void saysWhyItCannotWorkOnAStream() {
    GraphBuilder twins = Graph.builder(Graph.Kind.UNDIRECTED);
    twins.addEdge(twins.addVertex("C"), twins.addVertex("C"), "");
    Graph edge = Graph.edge("a", "b", "", true);
    assertRefused(List.of(twins.build()), "two labelled 'C'");
    assertRefused(List.of(Graph.builder(Graph.Kind.MOLECULE).build()), "is a molecule");
    assertRefused(List.of(edge, Graph.edge("a", "b", "", false)), "directed and undirected");
    assertRefused(Collections.nCopies(100, edge), "EdgeFileStream -w");
    assertThatThrownBy(() -> new BlockSearch(5, 4, 1, 1)).hasMessageContaining("-minBlocks 5");
  }

  @Test
  void takesTheEndsOfEachRangeAndNothingBeyond() {
    BlockSearch widest = new BlockSearch(1, BlockSearch.MOST_BLOCKS, 1, 1);
    assertThat(new BlockShiftDetector(widest, 1e-4, 8).measures()[1]).isEqualTo(4);
    assertEdge("-confidence", 0.99, 1, x -> new BlockShiftDetector(widest, x, 8));
    assertEdge("-window", 8, 7, x -> new BlockShiftDetector(widest, 0.1, (int) x));
    assertEdge("-lambda", 1e-9, 0, x -> new BlockSearch(1, 2, x, 1));
    assertThat(detector.notes()).isEmpty();
  }

  @Test
  void aDriftIsReportedExactlyWhenTheSurpriseReachesTheThreshold() {
    Detector eager = new BlockShiftDetector(BlockSearch.DEFAULT, 0.5, 8);
    int drifts = 0;
    for (Graph graph :
        stream(60, 40, 1, t -> (a, b) -> b < 20 ? 0.5 + 0.1 * (t / 5 % 3) : a < 20 ? 0.05 : 0.6)) {
      boolean drift = eager.observe(graph).stream().anyMatch(Change::isDrift);
      assertThat(eager.measures()[0] >= eager.measures()[1]).isEqualTo(drift);
      drifts += drift ? 1 : 0;
    }
    assertThat(drifts).isPositive();
  }

  /** Twelve are kept: the first, the latest six, and five spread over the time between. */
  @Test
  void theWindowIsThinnedEvenlyBackToItsStart() {
    Detector small = new BlockShiftDetector(new BlockSearch(1, 1, 1, 1), 0.01, 12);
    assertThat(changes(small, stream(100, 6, 1, t -> (a, b) -> 1))).isEmpty();
    BlockWindow window = new BlockWindow("test");
    window.restore(new StateReader(StateWriter.bytesOf(small)));
    long[] kept = IntStream.range(0, window.size()).mapToLong(s -> window.get(s).index).toArray();
    assertThat(kept).hasSize(12).startsWith(1).endsWith(95, 96, 97, 98, 99, 100);
    assertThat(IntStream.range(1, 7).mapToLong(s -> kept[s] - kept[s - 1]))
        .allMatch(gap -> gap <= 2 * 94 / 6);
  }

  @Test
  void theVolumeThatCameWithADriftIsNotReportedAgain() {
    assertThat(
            changes(detector, stream(16, 20, 1, t -> (a, b) -> t > 10 || a / 10 == b / 10 ? 1 : 0)))
        .extracting(Change::kind, Change::index)
        .containsExactly(tuple(Change.Kind.DRIFT, 11L));
  }

  private static void assertRefused(List<Graph> graphs, String why) {
    assertThatThrownBy(() -> changes(new BlockShiftDetector(), graphs))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }
}
