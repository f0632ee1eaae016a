package graphstreamsflink;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.SubgraphMiner.Kind;
import graphstreams.mining.Support;
import graphstreams.output.Csv;
import graphstreams.output.PatternTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionedMinerTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;
  private static final int ALWAYS_CUT = 0;

  private static final class Lists implements PartitionedMiner.Parts {
    private final List<List<Graph>> parts;
    private int passes;

    Lists(List<List<Graph>> parts) {
      this.parts = parts;
    }

    @Override
    public long graphCount() {
      return parts.stream().mapToLong(List::size).sum();
    }

    @Override
    public Collection<Pattern> pass(PartitionedMiner.Step step, List<Graph> patterns) {
      passes++;
      Map<String, Pattern> sums = new TreeMap<>();
      parts.forEach(part -> PartitionedMiner.add(step.on(part, patterns), sums));
      return sums.values();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {ALWAYS_CUT, PartitionedMiner.SPREAD})
  void findsAPatternThatIsClosedInNoPart(int spread) {
    Lists parts = new Lists(List.of(molecules("CCO", "CCO"), molecules("CCN", "CCN")));
    assertThat(closed("100%", spread).mine(parts))
        .extracting(Pattern::description)
        .containsExactly("C-C");
  }

  /** Only the whole star is frequent in a part. Each other part has one graph that lacks an arm. */
  @Test
  void needsWitnessesFromPartsWhereThePatternIsRare() {
    List<List<Graph>> parts = new ArrayList<>(List.of(molecules("SC(N)(O)F")));
    for (String witness : List.of("SC(O)F", "SC(N)F", "SC(N)O")) {
      parts.add(molecules(witness, "P", "B", "I"));
    }
    assertThat(closed("4", ALWAYS_CUT).mine(new Lists(parts)))
        .extracting(Pattern::description)
        .containsExactly("C-S");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void copiesOfALargeTreeDoNotExplode(int labels) {
    Random random = new Random(labels);
    GraphBuilder tree = Graph.builder(Graph.Kind.UNDIRECTED);
    tree.addVertex("0");
    for (int v = 1; v <= 40; v++) {
      tree.addEdge(random.nextInt(v), tree.addVertex("" + random.nextInt(labels)), "");
    }
    Lists parts = new Lists(Collections.nCopies(5, Collections.nCopies(10, tree.build())));
    List<Pattern> found = closed("50%", PartitionedMiner.SPREAD).mine(parts);
    assertThat(found).hasSize(1);
    assertThat(found.get(0).graph().edgeCount()).isEqualTo(40);
    assertThat(found.get(0).support()).isEqualTo(50);
  }

  @Test
  void realMoleculesNeedTwoPassesAndCuttingAgrees() {
    List<Graph> all = GraphFiles.read("example:nci.smi.gz").subList(0, 900);
    var thirds = List.of(all.subList(0, 300), all.subList(300, 600), all.subList(600, 900));
    String expected = table(new SubgraphMiner("10%").mine(all));
    Lists parts = new Lists(thirds);
    assertThat(table(closed("10%", PartitionedMiner.SPREAD).mine(parts))).isEqualTo(expected);
    assertThat(parts.passes).isEqualTo(2);
    assertThat(table(closed("10%", ALWAYS_CUT).mine(new Lists(thirds)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(Graph.Kind.class)
  void equalsTheMinerHoweverTheGraphsAreDivided(Graph.Kind graphKind) {
    int withSeveralCuts = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      List<Graph> graphs = family(graphKind, random);
      Support support = Support.count(1 + random.nextInt(graphs.size()));
      Kind kind = Kind.values()[Math.max(0, random.nextInt(6) - 3)];
      double delta = kind == Kind.CLOSED && random.nextInt(3) == 0 ? 0.25 : 0;
      int maxEdges = random.nextInt(4) == 0 ? random.nextInt(5) : NO_LIMIT;
      int minEdges = Math.min(maxEdges, random.nextInt(3));
      boolean rings = seed % 3 == 0;
      var whole = new SubgraphMiner(support).rings(rings).kind(kind).delta(delta).threads(1);
      String expected = table(whole.minEdges(minEdges).maxEdges(maxEdges).mine(graphs));
      for (int spread : new int[] {ALWAYS_CUT, PartitionedMiner.SPREAD}) {
        Lists parts = new Lists(divide(graphs, random));
        var miner =
            new PartitionedMiner(support, kind, delta, minEdges, maxEdges, rings, 1 << 20, spread);
        assertThat(table(miner.mine(parts))).as("seed %d", seed).isEqualTo(expected);
        withSeveralCuts += parts.passes > 4 ? 1 : 0;
      }
    }
    assertThat(withSeveralCuts).as("runs in which a second cut found something").isPositive();
  }

  /** Copies of one graph with edges left out, some of them repeated: many ties in support. */
  private static List<Graph> family(Graph.Kind kind, Random random) {
    int n = kind == Graph.Kind.CLIQUE ? 5 : 4 + random.nextInt(4);
    boolean named = kind != Graph.Kind.MOLECULE && random.nextInt(3) == 0;
    int labels = 1 + random.nextInt(3);
    List<String> vertices = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      boolean distinct = named || kind == Graph.Kind.CLIQUE;
      vertices.add(distinct ? "v" + v : List.of("C", "N", "O").get(random.nextInt(labels)));
    }
    List<Graph> graphs = new ArrayList<>();
    for (int left = 3 + random.nextInt(7); left > 0; left--) {
      Graph graph =
          kind == Graph.Kind.CLIQUE
              ? Graph.clique(vertices.stream().filter(v -> random.nextInt(4) > 0).toList())
              : thinned(kind, vertices, random);
      graphs.addAll(Collections.nCopies(1 + random.nextInt(3), graph));
    }
    return graphs;
  }

  private static Graph thinned(Graph.Kind kind, List<String> vertices, Random random) {
    Random shape = new Random(vertices.hashCode());
    GraphBuilder builder = Graph.builder(kind);
    vertices.forEach(builder::addVertex);
    for (int e = 0; e < 9; e++) {
      int a = shape.nextInt(vertices.size());
      int b = shape.nextInt(vertices.size());
      boolean molecule = kind == Graph.Kind.MOLECULE;
      if (random.nextInt(4) > 0 && !(molecule && a == b)) {
        builder.addEdge(a, b, molecule || e % 4 > 0 ? "-" : "=");
      }
    }
    return builder.build();
  }

  /** Runs of like graphs, of sizes from none to nearly all; or every graph on its own. */
  private static List<List<Graph>> divide(List<Graph> graphs, Random random) {
    List<Graph> order = new ArrayList<>(graphs);
    switch (random.nextInt(4)) {
      case 0 -> {
        return graphs.stream().map(List::of).toList();
      }
      case 1 -> order.sort(Comparator.comparingInt(Graph::edgeCount));
      case 2 -> Collections.shuffle(order, random);
      default -> order.sort(Comparator.comparing(Graph::toString));
    }
    List<List<Graph>> parts = new ArrayList<>();
    int longest = 2 + random.nextInt(order.size());
    for (int from = 0; from < order.size(); ) {
      int to = Math.min(order.size(), from + random.nextInt(longest));
      parts.add(order.subList(from, to));
      from = to;
    }
    return parts;
  }

  private static PartitionedMiner closed(String support, int spread) {
    return new PartitionedMiner(
        Support.parse(support), Kind.CLOSED, 0, 0, NO_LIMIT, false, 50_000, spread);
  }

  private static List<Graph> molecules(String... smiles) {
    return Stream.of(smiles).map(GraphFiles::smiles).toList();
  }

  private static String table(List<Pattern> patterns) {
    return Csv.text(PatternTable.of(patterns));
  }
}
