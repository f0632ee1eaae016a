package graphstreams.mining;

import static graphstreams.mining.RandomGraphs.complete;
import static graphstreams.mining.RandomGraphs.plain;
import static graphstreams.mining.RandomGraphs.renumbered;
import static graphstreams.mining.RandomGraphs.star;
import static graphstreams.testing.Ranges.assertEdge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Where a test says "at once", a small budget of visited patterns stands in for a clock. */
class SubgraphMinerTest {
  private static final int[] PRISM = {0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 3, 1, 4, 2, 5};
  private static final int[] BIPARTITE = {0, 3, 0, 4, 0, 5, 1, 3, 1, 4, 1, 5, 2, 3, 2, 4, 2, 5};

  @Test
  void givesTheWorkedExampleOfTheThesis() {
    List<Graph> molecules =
        Stream.of("CCS(O)(O)N", "CCS(O)(C)N", "CS(O)(C)N", "CCS(=N)N", "CS(=N)N", "CS(=N)O")
            .map(GraphFiles::smiles)
            .toList();
    assertThat(new SubgraphMiner("50%").mine(molecules))
        .extracting(pattern -> pattern.description() + " " + pattern.support())
        .containsExactly(
            "N 6", "C-S 6", "C-S-N 5", "C-S-O 4", "C-S=N 3", "C-C-S-N 3", "C-S(-O)-N 3");
  }

  @Test
  @Tag("slow")
  void givesTheReferenceCounts() throws IOException {
    List<String> rows = Files.readAllLines(Needs.sharedData("graphs/expected-counts.tsv"));
    Map<String, List<Graph>> sets = new HashMap<>();
    assertThat(rows).hasSizeGreaterThan(20);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      List<Graph> graphs =
          sets.computeIfAbsent(
              cells[0],
              file ->
                  GraphFiles.open(
                          Needs.sharedData("graphs/" + file).toString(),
                          new GraphFileSettings().asWritten(true))
                      .toList());
      SubgraphMiner miner = new SubgraphMiner(cells[1]).minEdges(1);
      assertThat(totals(miner.mine(graphs))).as(row).isEqualTo(cells[4] + " " + cells[5]);
      assertThat(totals(miner.kind(SubgraphMiner.Kind.FREQUENT).mine(graphs)))
          .as(row)
          .isEqualTo(cells[2] + " " + cells[3]);
    }
  }

  @Test
  void fiftyCopiesOfATreeGiveItAtOnceEvenWithOneLabel() {
    Random random = new Random(1);
    Graph tree =
        plain(
            41,
            IntStream.rangeClosed(1, 40)
                .flatMap(v -> IntStream.of(v, random.nextInt(v)))
                .toArray());
    List<Graph> copies = Stream.generate(() -> renumbered(tree, random)).limit(50).toList();
    assertThat(new SubgraphMiner("10%").budget(10).mine(copies))
        .extracting(pattern -> pattern.graph().edgeCount(), Pattern::support)
        .containsExactly(tuple(40, 50L));
  }

  @Test
  void starsAndCliquesWithEqualLabelsAreMinedAndMatchedAtOnce() {
    List<Pattern> stars =
        new SubgraphMiner("2").budget(100).mine(List.of(star(90), star(60), star(14)));
    assertThat(stars)
        .extracting(pattern -> pattern.graph().edgeCount(), Pattern::support)
        .containsExactly(tuple(14, 3L), tuple(60, 2L));
    List<Pattern> cliques =
        new SubgraphMiner("2").budget(200).mine(List.of(complete(12), complete(15)));
    assertThat(cliques).extracting(pattern -> pattern.graph().edgeCount()).containsExactly(66);

    PatternMatcher matcher = new PatternMatcher(List.of(star(14), star(60), complete(12)));
    assertThat(matcher.match(star(59)).stream()).containsExactly(0);
    assertThat(matcher.match(complete(11)).stream()).isEmpty();
    assertThat(matcher.match(complete(15)).stream()).containsExactly(0, 2);
  }

  /** Colour refinement cannot tell these two apart, nor the vertices within the cubic ones. */
  @Test
  void namesRegularGraphsTheSameInEveryNumbering() {
    Graph prism = plain(6, PRISM);
    Graph bipartite = plain(6, BIPARTITE);
    Graph cuneane =
        plain(8, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 0, 0, 4, 1, 3, 2, 6, 5, 7);
    Random random = new Random(2);
    List<Graph> graphs =
        Stream.of(prism, bipartite, cuneane)
            .flatMap(graph -> Stream.generate(() -> renumbered(graph, random)).limit(30))
            .toList();
    assertThat(graphs.stream().map(graph -> new SubgraphMiner("1").mine(List.of(graph))).distinct())
        .hasSize(3);
  }

  @Test
  void aSearchThatWouldExplodeStopsWithAdvice() {
    Random random = new Random(3);
    List<Graph> tangles =
        Stream.generate(() -> plain(30, random.ints(400, 0, 30).toArray())).limit(3).toList();
    assertThatThrownBy(() -> new SubgraphMiner("2").work(1_000_000).mine(tangles))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1000000 steps", "-maxEdges");
    assertThatThrownBy(() -> new SubgraphMiner("2").maxEdges(20).work(1_000_000).mine(tangles))
        .hasMessageContaining("fewer edges than 20")
        .hasMessageNotContaining("-maxEdges");
    assertThatThrownBy(() -> new SubgraphMiner("1").budget(3).mine(List.of(star(9), star(8))))
        .hasMessageContaining("budget of 3 patterns");
  }

  @Test
  void theTopPatternsAreTheStartOfTheFullTable() {
    List<Graph> molecules = GraphFiles.read("example:nci.smi.gz").subList(0, 400);
    for (boolean rings : new boolean[] {false, true}) {
      List<Pattern> all = new SubgraphMiner("12").rings(rings).minEdges(2).mine(molecules);
      for (int top : new int[] {1, 7, 100}) {
        assertThat(new SubgraphMiner("1").rings(rings).minEdges(2).top(top).mine(molecules))
            .isEqualTo(all.subList(0, top));
      }
    }
    assertThat(new SubgraphMiner("1").top(9).mine(List.of(star(3), star(2)))).hasSize(2);
  }

  @Test
  void anInterruptCancelsTheSearch() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> new SubgraphMiner("1").mine(List.of(star(3))))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void theComplementLimitsWhatIsReported() {
    List<Graph> molecules =
        Stream.of("CN 1", "CCN 1", "CC 0", "CO 0")
            .map(line -> line.split(" "))
            .map(cells -> GraphFiles.smiles(cells[0]).with(null, null, cells[1]))
            .toList();
    assertThat(
            new SubgraphMiner("100%")
                .focus(graph -> "1".equals(graph.classLabel()), Support.parse("99%"))
                .mine(molecules))
        .extracting(Pattern::description, Pattern::support, Pattern::complementCounted)
        .containsExactly(tuple("C-N", 2L, 2L));
  }

  @Test
  void refusesWhatMakesNoSense() {
    List<Graph> mixed = List.of(Graph.edge("a", "b", "", true), star(2));
    assertThatThrownBy(() -> new SubgraphMiner("1").mine(mixed)).hasMessageContaining("directed");
    assertThatThrownBy(() -> new PatternMatcher(List.of(star(1))).match(mixed.get(0)))
        .hasMessageContaining("directed");
    assertThatThrownBy(() -> new SubgraphMiner("1").minEdges(3).maxEdges(2).mine(List.of()))
        .hasMessageContaining("-minEdges 3");
    assertThat(new SubgraphMiner("10%").mine(List.of())).isEmpty();
  }

  /** Both have six vertices of degree 3, so only their canonical forms tell them apart. */
  @Test
  void twoGraphsWithOneOutlineAreBothFoundApartOrAsPiecesOfOne() {
    int[] both =
        IntStream.concat(IntStream.of(PRISM), IntStream.of(BIPARTITE).map(v -> v + 6)).toArray();
    for (List<Graph> graphs :
        List.of(List.of(plain(6, PRISM), plain(6, BIPARTITE)), List.of(plain(12, both)))) {
      assertThat(new SubgraphMiner("1").minEdges(9).mine(graphs))
          .extracting(Pattern::support)
          .containsExactly(1L, 1L);
    }
  }

  /** Up to 64 vertices and 1,024 types of edge, a graph is matched as bit masks. */
  @Test
  void theMatcherAgreesOnBothSidesOfItsLimitsForMasks() {
    List<Graph> patterns =
        new ArrayList<>(Stream.of("CN", "NCO", "NCCO", "OO").map(GraphFiles::smiles).toList());
    for (int others : new int[] {0, 600}) {
      IntStream.range(0, others).forEach(i -> patterns.add(Graph.edge("a", "b" + i, "", false)));
      PatternMatcher matcher = new PatternMatcher(patterns);
      for (int carbons = 61; carbons <= 64; carbons++) {
        assertThat(matcher.match(GraphFiles.smiles("C".repeat(carbons) + "(N)O")).stream())
            .containsExactly(0, 1);
      }
    }
  }

  @Test
  void takesTheEndsOfEachRangeAndNothingBeyond() {
    SubgraphMiner miner = new SubgraphMiner("1");
    assertEdge("-delta", 1, 1.01, miner::delta);
    assertEdge("-delta", 0, -0.01, miner::delta);
    assertEdge("-minEdges", 0, -1, x -> miner.minEdges((int) x));
    assertEdge("-maxEdges", 0, -1, x -> miner.maxEdges((int) x));
    assertEdge("-threads", 1, 0, x -> miner.threads((int) x));
    assertEdge("-budget", 1, 0, x -> miner.budget((long) x));
  }

  @Test
  void aPatternsSharesAreOfItsOwnTwoParts() {
    Pattern pattern = new Pattern(star(1), 3, 4, 1, 8);
    assertThat(List.of(pattern.share(), pattern.complementShare())).containsExactly(0.75, 0.125);
    Pattern uncounted = new Pattern(star(1), 0, 0);
    assertThat(List.of(uncounted.share(), uncounted.complementShare())).containsOnly(0.0);
  }

  private static String totals(List<Pattern> patterns) {
    return patterns.size() + " " + patterns.stream().mapToLong(Pattern::support).sum();
  }
}
