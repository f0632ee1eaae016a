package graphstreams.mining;

import static graphstreams.mining.RandomGraphs.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import graphstreams.OverBudgetException;
import graphstreams.OverBudgetException.Limit;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.mining.search.Search.Listing;
import graphstreams.testing.Needs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A limit on the work stands in for a clock. */
class DenseGraphsTest {
  private static final Listing ALWAYS = new Listing(Integer.MAX_VALUE / 2048, Integer.MAX_VALUE);

  /** The counts are those of a plain level-by-level program. */
  @ParameterizedTest
  @CsvSource({
    "IMDB-BINARY, 247, 4, 5, 2465",
    "IMDB-BINARY, 247, 6, 30, 14786",
    "MSRC_21, 169, 6, 86, 22268",
    "PROTEINS, 293, 6, 1523, 836585",
    "DHFR, 115, 5, 232, 77882"
  })
  void givesTheReferenceCounts(String set, String least, int maxEdges, int closed, long supports) {
    List<Graph> graphs = GraphFiles.read(Needs.sharedData("graphs/tu/" + set + ".zip").toString());
    List<Pattern> patterns = new SubgraphMiner(least).maxEdges(maxEdges).mine(graphs);
    assertThat(patterns).hasSize(closed);
    assertThat(patterns.stream().mapToLong(Pattern::support).sum()).isEqualTo(supports);
  }

  /** No pattern has more than eight edges, so a hub with eight legs holds the same ones. */
  @Test
  void oneHubSinksNeitherTheMinerNorTheMatcher() {
    Random random = new Random(1);
    List<Graph> trees =
        Stream.generate(() -> tree(6 + random.nextInt(4), random)).limit(200).toList();
    SubgraphMiner miner = new SubgraphMiner("5").threads(1).work(5_000_000);
    List<Pattern> patterns = miner.mine(with(trees, spider(150)));
    assertThat(miner.listing(ALWAYS).mine(with(trees, spider(8)))).isEqualTo(patterns);

    PatternMatcher matcher =
        new PatternMatcher(patterns.stream().map(Pattern::graph).toList()).work(5_000_000);
    BitSet inSmall = matcher.match(spider(8));
    assertThat(inSmall.cardinality()).isBetween(1, patterns.size() - 1);
    assertThat(matcher.copy().match(spider(150))).isEqualTo(inSmall);
  }

  @Test
  void listedAndUnlistedGraphsAgreeBeyondTheReachOfBruteForce() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      List<Graph> graphs =
          Stream.generate(() -> plain(12, random.ints(36, 0, 12).toArray())).limit(5).toList();
      SubgraphMiner miner = new SubgraphMiner("3").maxEdges(6);
      List<Pattern> listed = miner.listing(ALWAYS).mine(graphs);
      assertThat(miner.listing(new Listing(40 * seed, 0)).mine(graphs)).isEqualTo(listed);

      PatternMatcher matcher = new PatternMatcher(listed.stream().map(Pattern::graph).toList());
      long[] counts = new long[listed.size()];
      graphs.forEach(graph -> matcher.match(graph, p -> counts[p]++));
      assertThat(counts).isEqualTo(listed.stream().mapToLong(Pattern::support).toArray());
    }
  }

  @Test
  void aGraphThatIsTooHardDoesNotSpoilTheMatcher() {
    PatternMatcher matcher = new PatternMatcher(List.of(path(6), path(2))).work(300);
    assertThatThrownBy(() -> matcher.match(spider(150)))
        .isInstanceOfSatisfying(
            OverBudgetException.class, stop -> assertThat(stop.limit()).isEqualTo(Limit.GRAPH));
    assertThat(matcher.match(path(3)).stream()).containsExactly(1);
  }

  @Test
  void onOneThreadTheWorkAlwaysRunsOutAtTheSamePoint() {
    List<Graph> molecules = GraphFiles.read("example:nci.smi.gz").subList(0, 500);
    List<Long> found = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      AtomicLong latest = new AtomicLong();
      SubgraphMiner miner = new SubgraphMiner("2").threads(1).work(1_000_000).onFound(latest::set);
      assertThat(catchThrowable(() -> miner.mine(molecules)))
          .isInstanceOfSatisfying(
              OverBudgetException.class, stop -> assertThat(stop.limit()).isEqualTo(Limit.WORK));
      found.add(latest.get());
    }
    assertThat(found.get(0)).isPositive().isEqualTo(found.get(1));
  }

  private static List<Graph> with(List<Graph> graphs, Graph more) {
    return Stream.concat(graphs.stream(), Stream.of(more)).toList();
  }

  private static Graph tree(int vertices, Random random) {
    return plain(
        vertices,
        IntStream.range(1, vertices).flatMap(v -> IntStream.of(v, random.nextInt(v))).toArray());
  }

  private static Graph path(int vertices) {
    return plain(
        vertices, IntStream.range(1, vertices).flatMap(v -> IntStream.of(v - 1, v)).toArray());
  }

  /** A hub with legs of two edges. */
  private static Graph spider(int legs) {
    return plain(
        2 * legs + 1,
        IntStream.rangeClosed(1, legs).flatMap(v -> IntStream.of(0, v, v, v + legs)).toArray());
  }
}
