package graphstreams.mining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.SubgraphMiner.Kind;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.search.Search;
import graphstreams.testing.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slow way: mark the bonds, list all frequent patterns, keep the whole ones, close those. */
class WholeRingsTest {
  private static final int SETS = Integer.getInteger("sets", 3000) / 10;
  private static final String FULLERENE =
      "C12=C3C4=C5C6=C1C7=C8C9=C1C%10=C%11C(=C29)C3=C2C3=C4C4=C5C5=C9C6=C7C6=C7C8=C1C1=C8C%10=C%10"
          + "C%11=C2C2=C3C3=C4C4=C5C5=C%11C%12=C(C6=C95)C7=C1C1=C%12C5=C%11C4=C3C3=C5C(=C81)C%10=C23";

  @Test
  void equalsTheSlowWayOnFusedBridgedSpiroAndLargeRings() {
    for (int seed = 0; seed < SETS; seed++) {
      Random random = new Random(seed * 101L + 7);
      List<Graph> graphs =
          seed % 3 == 0 ? RandomGraphs.set(random, 7, 9) : RandomGraphs.withRings(random);
      int maxEdges = random.nextInt(4) == 0 ? random.nextInt(12) : Integer.MAX_VALUE;
      Kind kind = Kind.values()[Math.max(0, random.nextInt(5) - 2)];
      SubgraphMiner miner =
          new SubgraphMiner(Support.count(1 + random.nextInt(3))).maxEdges(maxEdges).threads(1);
      Map<String, String> expected = slowWay(miner, graphs, kind);
      if (seed % 4 == 0) {
        miner.listing(new Search.Listing(random.nextInt(12), 0));
      }
      Map<Pattern, int[]> found = miner.kind(kind).rings(true).mineWithHolders(graphs);
      Map<String, String> named = new TreeMap<>();
      found.forEach((pattern, at) -> named.put(name(marked(pattern.graph())), Arrays.toString(at)));
      assertThat(named).as("seed %d", seed).isEqualTo(expected).hasSameSizeAs(found);
      assertTheMatcherAgrees(found, graphs);
    }
  }

  @Test
  void ringBondsAreThoseOnASmallCycle() {
    for (int seed = 0; seed < 5 * SETS; seed++) {
      Random random = new Random(seed * 37L);
      for (Graph graph :
          seed % 2 == 0 ? RandomGraphs.set(random, 20, 24) : RandomGraphs.withRings(random)) {
        assertThat(RingBonds.of(graph)).as("seed %d", seed).isEqualTo(onSmallCycles(graph));
      }
    }
  }

  @Test
  void benzeneIsInNaphthaleneAndNoChainIsInARing() {
    List<Graph> molecules = smiles("c1ccccc1", "c1ccc2ccccc2c1", "C1CCCCC1", "CCC", "C1CCCCCCCC1");
    assertThat(new SubgraphMiner("2").rings(true).mine(molecules))
        .extracting(Pattern::description, Pattern::support)
        .containsExactly(tuple("C", 5L), tuple("C-C-C", 2L), tuple("C1:C:C:C:C:C:1", 2L));
  }

  @Test
  void aWholePatternHasTheDescriptionThatItHasWithoutWholeRings() {
    List<Graph> molecules = GraphFiles.read("example:nci.smi.gz").subList(0, 300);
    for (Pattern pattern : new SubgraphMiner("4").rings(true).mine(molecules)) {
      assertThat(pattern.description()).isEqualTo(name(pattern.graph()));
    }
  }

  @Test
  void tenFullerenesInALibraryDoNoHarm() {
    List<Graph> molecules = new ArrayList<>(GraphFiles.read("example:nci.smi.gz").subList(0, 490));
    IntStream.range(0, 10).forEach(i -> molecules.add(GraphFiles.smiles(FULLERENE)));
    assertThat(new SubgraphMiner("10").rings(true).work(50_000_000).mine(molecules))
        .extracting(pattern -> pattern.graph().edgeCount(), Pattern::support)
        .contains(tuple(90, 10L));
  }

  @Test
  void norDoTenDifferentDerivativesOfOne() {
    List<Graph> molecules = new ArrayList<>(GraphFiles.read("example:nci.smi.gz").subList(0, 490));
    Stream.of("C", "N", "O", "F", "Cl", "Br", "S", "CO", "CN", "CC")
        .forEach(group -> molecules.add(GraphFiles.smiles(FULLERENE + group)));
    assertThat(new SubgraphMiner("10").rings(true).work(100_000_000).mine(molecules))
        .extracting(pattern -> pattern.graph().edgeCount(), Pattern::support)
        .contains(tuple(90, 10L));
  }

  @Test
  void aGraphWithCountlessCyclesIsNamed() {
    List<Graph> graphs = List.of(RandomGraphs.star(3), RandomGraphs.complete(40));
    assertThatThrownBy(() -> new SubgraphMiner("1").rings(true).threads(1).mine(graphs))
        .hasMessageContainingAll("graph 2", "without -rings")
        .isInstanceOfSatisfying(
            OverBudgetException.class, e -> assertThat(e.graph()).isEqualTo(OptionalInt.of(1)));
  }

  @ParameterizedTest
  @CsvSource({
    "nci_first_5K.smi, 100, 251, 101611",
    "nci_first_5K.smi, 50, 622, 126228",
    "HIV.csv.gz, 2057, 125, 806126"
  })
  void givesTheReferenceCounts(String file, String least, int closed, long supports) {
    String path = Needs.sharedData("graphs/smiles/" + file).toString();
    List<Graph> molecules = GraphFiles.open(path, new GraphFileSettings().asWritten(true)).toList();
    List<Pattern> patterns = new SubgraphMiner(least).rings(true).mine(molecules);
    assertThat(patterns).hasSize(closed);
    assertThat(patterns.stream().mapToLong(Pattern::support).sum()).isEqualTo(supports);
  }

  private static void assertTheMatcherAgrees(Map<Pattern, int[]> found, List<Graph> graphs) {
    List<Graph> patterns = found.keySet().stream().map(Pattern::graph).toList();
    List<int[]> holders = List.copyOf(found.values());
    PatternMatcher matcher = new PatternMatcher(patterns, true);
    for (int g = 0; g < graphs.size(); g++) {
      BitSet held = matcher.match(graphs.get(g));
      for (int p = 0; p < patterns.size(); p++) {
        assertThat(held.get(p)).isEqualTo(Arrays.binarySearch(holders.get(p), g) >= 0);
        int[] embedding = matcher.embedding(p, graphs.get(g));
        assertThat(embedding != null).isEqualTo(held.get(p));
        if (embedding != null) {
          BruteForce.assertEmbeds(marked(patterns.get(p)), embedding, marked(graphs.get(g)));
        }
      }
    }
  }

  private static Map<String, String> slowWay(SubgraphMiner miner, List<Graph> graphs, Kind kind) {
    Map<Pattern, int[]> frequent =
        miner.kind(Kind.FREQUENT).mineWithHolders(graphs.stream().map(g -> marked(g)).toList());
    List<Pattern> whole =
        frequent.keySet().stream().filter(p -> marked(p.graph()).equals(p.graph())).toList();
    PatternMatcher matcher = new PatternMatcher(whole.stream().map(Pattern::graph).toList());
    List<Pattern> wanted = new ArrayList<>(whole);
    for (Pattern larger : kind == Kind.FREQUENT ? List.<Pattern>of() : whole) {
      matcher.match(larger.graph()).stream()
          .mapToObj(whole::get)
          .filter(p -> !p.equals(larger))
          .filter(p -> kind == Kind.MAXIMAL || p.support() == larger.support())
          .forEach(wanted::remove);
    }
    Map<String, String> named = new TreeMap<>();
    wanted.forEach(p -> named.put(name(p.graph()), Arrays.toString(frequent.get(p))));
    return named;
  }

  private static String name(Graph pattern) {
    return new SubgraphMiner("1").threads(1).mine(List.of(pattern)).get(0).description();
  }

  /** The graph with an {@code r} after the label of each ring bond, and of no other. */
  private static Graph marked(Graph graph) {
    GraphBuilder builder = Graph.builder(graph.kind());
    IntStream.range(0, graph.vertexCount()).forEach(v -> builder.addVertex(graph.vertexLabel(v)));
    BitSet rings = onSmallCycles(graph);
    for (int e = 0; e < graph.edgeCount(); e++) {
      String label = graph.edgeLabel(e).replace("r", "") + (rings.get(e) ? "r" : "");
      builder.addEdge(graph.source(e), graph.target(e), label);
    }
    return builder.build();
  }

  private static BitSet onSmallCycles(Graph graph) {
    BitSet edges = new BitSet();
    for (int e = 0; e < graph.edgeCount(); e++) {
      List<Integer> path = new ArrayList<>(List.of(graph.source(e), graph.target(e)));
      edges.set(e, graph.source(e) != graph.target(e) && closes(graph, path));
    }
    return edges;
  }

  private static boolean closes(Graph graph, List<Integer> path) {
    int end = path.get(path.size() - 1);
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (graph.source(e) == end || graph.target(e) == end) {
        int next = graph.source(e) + graph.target(e) - end;
        List<Integer> longer = new ArrayList<>(path);
        longer.add(next);
        if ((next == path.get(0) && path.size() >= 3)
            || (!path.contains(next) && path.size() < 8 && closes(graph, longer))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Graph> smiles(String... texts) {
    return Stream.of(texts).map(GraphFiles::smiles).toList();
  }
}
