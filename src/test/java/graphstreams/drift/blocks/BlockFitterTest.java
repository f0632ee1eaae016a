package graphstreams.drift.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.blocks.BlockFitter.Fit;
import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockFitterTest {
  private final BlockWindow window = new BlockWindow("test");

  private Fit fit(Graph graph, BlockSearch search) {
    window.add(graph);
    return new BlockFitter(search).fit(window.pool(window.newest()), window.blocks(), true);
  }

  @ParameterizedTest
  @CsvSource({"true,0.4,0.03", "false,0.5,0.03", "true,0.02,0.6", "false,0.02,0.7"})
  void findsPlantedBlocksAndTheirNumber(boolean directed, double inside, double between) {
    Graph graph =
        Networks.draw(150, directed, new Random(1), (a, b) -> a % 5 == b % 5 ? inside : between);
    Fit fit = fit(graph, BlockSearch.DEFAULT);
    Set<List<Integer>> plantedAndFound = new HashSet<>();
    for (int v = 0; v < 150; v++) {
      plantedAndFound.add(
          List.of(Integer.parseInt(window.name(v).substring(1)) % 5, fit.blocks[v]));
    }
    assertThat(fit.counts.used).containsExactly(0, 1, 2, 3, 4);
    assertThat(plantedAndFound).hasSize(5);
  }

  @Test
  void findsNoBlocksInARandomGraph() {
    Graph graph = Networks.draw(150, true, new Random(1), (a, b) -> 0.1);
    assertThat(fit(graph, BlockSearch.DEFAULT).blockCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1,2,2", "5,6,5", "2,4,3"})
  void keepsToTheRangeOfBlocks(int min, int max, int expected) {
    Graph graph = Networks.draw(90, false, new Random(1), Networks::groups);
    assertThat(fit(graph, new BlockSearch(min, max, 1, 1)).blockCount()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void equalsTheBestOfAllPartitionsOfASmallGraph(int seed) {
    Graph graph = Networks.draw(12, true, new Random(seed), (a, b) -> a % 2 == b % 2 ? 0.9 : 0.1);
    BlockSearch search = new BlockSearch(1, 2, 1, 1);
    Fit fit = fit(graph, search);
    Pool pool = window.pool(window.newest());
    double best =
        IntStream.range(0, 1 << 11)
            .mapToObj(bits -> IntStream.range(0, 12).map(v -> (bits >> v) & 1).toArray())
            .mapToDouble(blocks -> new BlockFitter(search).score(pool, blocks).length)
            .min()
            .orElseThrow();
    assertThat(fit.length).isCloseTo(best, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void affinitiesEqualASumOverEveryOtherVertexOfEverySnapshot(boolean directed) {
    Random random = new Random(2);
    window.add(Networks.draw(12, directed, random, (a, b) -> 0.3));
    window.add(Networks.draw(16, directed, random, (a, b) -> a < 3 || b < 3 ? 0 : 0.3));
    Pool pool = window.pool(window.get(0), window.get(1));
    int[] blocks = random.ints(window.blocks().length, 0, 3).toArray();
    double[][] densities = pool.count(blocks).smoothedDensities();
    double[] expected = new double[3 * blocks.length];
    for (NumberedSnapshot snapshot : pool.snapshots) {
      for (int v : snapshot.vertices) {
        for (int u : Arrays.stream(snapshot.vertices).filter(other -> other != v).toArray()) {
          boolean out = Arrays.binarySearch(snapshot.edges, NumberedSnapshot.edge(v, u)) >= 0;
          boolean in = Arrays.binarySearch(snapshot.edges, NumberedSnapshot.edge(u, v)) >= 0;
          for (int b = 0; b < 3; b++) {
            expected[3 * v + b] +=
                directed
                    ? log(out, densities[b][blocks[u]]) + log(in, densities[blocks[u]][b])
                    : log(out || in, densities[b][blocks[u]]);
          }
        }
      }
    }
    assertThat(pool.affinities(blocks, densities)).containsExactly(expected, within(1e-9));
  }

  /** The two groups send alike; only who sends to them tells them apart. */
  @Test
  void findsBlocksThatDifferOnlyInTheEdgesTheyReceive() {
    Graph graph =
        Networks.draw(
            90, true, new Random(1), (a, b) -> a < 30 && b / 30 == 1 ? 0.7 : a < 30 ? 0.05 : 0.2);
    assertThat(fit(graph, BlockSearch.DEFAULT).counts.sizes).containsExactly(30, 30, 30);
  }

  private static double log(boolean edge, double density) {
    return Math.log(edge ? density : 1 - density);
  }
}
