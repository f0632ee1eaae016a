package graphstreams.mining;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.mining.search.Search.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubgraphMinerBruteForceTest {
  private static final int SETS = Integer.getInteger("sets", 3000);

  @Test
  void everyKindOfPatternEqualsBruteForce() {
    for (int seed = 0; seed < SETS; seed++) {
      Random random = new Random(seed * 7919L);
      boolean split = random.nextInt(4) == 0;
      List<Graph> graphs = classified(RandomGraphs.set(random, 6, 7), split, random);
      int minCount = 1 + random.nextInt(3);
      int maxEdges = random.nextInt(4) == 0 ? random.nextInt(8) : Integer.MAX_VALUE;
      // Every other set has graphs whose embeddings are not listed, from the start or later on.
      Listing listing =
          seed % 2 == 0 ? Listing.USUAL : new Listing(random.nextInt(8), random.nextInt(2) * 10);
      assertEveryKind("seed " + seed, graphs, minCount, maxEdges, listing);
    }
  }

  /** Graphs are counted 255 at a time, and indexed 256 at a time. */
  @Test
  void soDoesASetOfHundredsOfGraphs() {
    Random random = new Random(1);
    List<Graph> graphs =
        Stream.generate(() -> RandomGraphs.set(random, 5, 6))
            .flatMap(List::stream)
            .filter(graph -> !graph.isDirected())
            .limit(300)
            .toList();
    for (Listing listing : List.of(Listing.USUAL, new Listing(6, 100))) {
      assertEveryKind("one set", classified(graphs, true, random), 3, Integer.MAX_VALUE, listing);
    }
  }

  /** Two equal labels send the same stars to the other search, which has 64 extensions a word. */
  @Test
  void bothSearchesAgreeOnStarsWithManyKindsOfLeaves() {
    Random random = new Random(1);
    List<Graph> named = new ArrayList<>();
    List<Graph> withTwins = new ArrayList<>();
    for (int g = 0; g < 4; g++) {
      GraphBuilder star = Graph.builder(Graph.Kind.UNDIRECTED);
      IntStream.range(0, 75)
          .filter(leaf -> random.nextInt(12) > 0)
          .forEach(leaf -> star.addEdge("hub", "leaf" + leaf, ""));
      named.add(star.build());
      star.addVertex("z");
      star.addVertex("z");
      withTwins.add(star.build());
    }
    for (int maxEdges : new int[] {2, Integer.MAX_VALUE}) {
      SubgraphMiner miner = new SubgraphMiner("2").minEdges(1).maxEdges(maxEdges).threads(1);
      assertThat(miner.mine(withTwins)).isEqualTo(miner.mine(named));
    }
  }

  @Test
  void theMatcherEqualsBruteForce() {
    for (int seed = 0; seed < SETS / 3; seed++) {
      List<Graph> graphs = RandomGraphs.set(new Random(seed * 104_729L), 7, 7);
      List<Graph> patterns =
          new SubgraphMiner("1")
                  .kind(seed % 2 == 0 ? SubgraphMiner.Kind.FREQUENT : SubgraphMiner.Kind.CLOSED)
                  .threads(1)
                  .mine(graphs.subList(0, 2))
                  .stream()
                  .map(Pattern::graph)
                  .toList();
      BruteForce truth = new BruteForce(graphs, Integer.MAX_VALUE);
      List<BitSet> holders =
          patterns.stream().map(BruteForce::name).map(truth.holders::get).toList();
      PatternMatcher matcher = new PatternMatcher(patterns);
      for (int g = 0; g < graphs.size(); g++) {
        List<Integer> found = new ArrayList<>();
        matcher.match(graphs.get(g), found::add);
        Collections.sort(found);
        List<Integer> expected = new ArrayList<>();
        for (int p = 0; p < patterns.size(); p++) {
          if (holders.get(p).get(g)) {
            expected.add(p);
          }
        }
        assertThat(found).as("seed %d, graph %d", seed, g).isEqualTo(expected);
        for (int p = 0; p < patterns.size(); p++) {
          int[] embedding = matcher.embedding(p, graphs.get(g));
          assertThat(embedding != null).as("seed %d", seed).isEqualTo(holders.get(p).get(g));
          if (embedding != null) {
            BruteForce.assertEmbeds(patterns.get(p), embedding, graphs.get(g));
          }
        }
      }
    }
  }

  /** Beyond the reach of brute force, the search without pruning is the reference. */
  @Test
  void pruningLosesNothingInLargerGraphs() {
    for (int seed = 0; seed < SETS / 6; seed++) {
      List<Graph> graphs = RandomGraphs.set(new Random(seed * 31L + 5), 10, 12);
      List<Pattern> frequent =
          new SubgraphMiner("2").kind(SubgraphMiner.Kind.FREQUENT).mine(graphs);
      PatternMatcher matcher = new PatternMatcher(frequent.stream().map(Pattern::graph).toList());
      List<Pattern> closed = new ArrayList<>(frequent);
      for (Pattern larger : frequent) {
        matcher.match(
            larger.graph(),
            p -> {
              if (frequent.get(p) != larger && frequent.get(p).support() == larger.support()) {
                closed.set(p, null);
              }
            });
      }
      closed.removeIf(pattern -> pattern == null);
      assertThat(new SubgraphMiner("2").mine(graphs)).as("seed %d", seed).isEqualTo(closed);
    }
  }

  @Test
  void neitherOrderNorThreadsNorOtherLabelsChangeTheResult() {
    for (int seed = 0; seed < SETS / 6; seed++) {
      Random random = new Random(seed * 13L + 1);
      List<Graph> graphs = RandomGraphs.set(random, 9, 12);
      List<Graph> other = new ArrayList<>();
      graphs.forEach(graph -> other.add(0, RandomGraphs.renumbered(graph, random)));
      Graph stranger = Graph.edge("a", "b", "c", graphs.get(0).isDirected());
      other.addAll(List.of(stranger, stranger));
      assertThat(new SubgraphMiner("2").threads(3).mine(other))
          .filteredOn(pattern -> pattern.graph().vertexLabel(0).startsWith("v"))
          .extracting(Pattern::graph)
          .isEqualTo(
              new SubgraphMiner("2").threads(1).mine(graphs).stream().map(Pattern::graph).toList());
    }
  }

  private static List<Graph> classified(List<Graph> graphs, boolean split, Random random) {
    return graphs.stream()
        .map(graph -> graph.with(null, null, !split || random.nextBoolean() ? "in" : "out"))
        .toList();
  }

  private static void assertEveryKind(
      String name, List<Graph> graphs, int minCount, int maxEdges, Listing listing) {
    BitSet focus = new BitSet();
    IntStream.range(0, graphs.size())
        .forEach(g -> focus.set(g, "in".equals(graphs.get(g).classLabel())));
    BruteForce truth = new BruteForce(graphs, maxEdges);
    for (int tenths : new int[] {-1, 0, 2, 5, 10}) {
      SubgraphMiner miner =
          new SubgraphMiner(Support.count(minCount))
              .maxEdges(maxEdges)
              .listing(listing)
              .threads(1)
              .focus(graph -> "in".equals(graph.classLabel()), Support.parse("100%"));
      switch (tenths) {
        case -1 -> miner.kind(SubgraphMiner.Kind.FREQUENT);
        case 10 -> miner.kind(SubgraphMiner.Kind.MAXIMAL);
        default -> miner.delta(tenths / 10.0);
      }
      assertThat(byName(miner.mineWithHolders(graphs), focus))
          .as("%s, delta %d tenths", name, tenths)
          .isEqualTo(truth.patterns(focus, minCount, tenths));
    }
  }

  private static Map<String, BitSet> byName(Map<Pattern, int[]> found, BitSet focus) {
    Map<String, BitSet> named = new TreeMap<>();
    found.forEach(
        (pattern, holders) -> {
          BitSet held = new BitSet();
          Arrays.stream(holders).forEach(held::set);
          assertThat(named.put(BruteForce.name(pattern.graph()), held)).as("a repeat").isNull();
          assertThat(pattern.support()).isEqualTo(held.stream().filter(focus::get).count());
          assertThat(pattern.support() + pattern.complementSupport()).isEqualTo(holders.length);
        });
    return named;
  }
}
