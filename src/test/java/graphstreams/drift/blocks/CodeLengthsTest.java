package graphstreams.drift.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values come from a separate implementation of the paper's formulas. */
class CodeLengthsTest {
  private static final Offset<Double> CLOSE = within(1e-6);
  private static final int[] BLOCKS = {0, 0, 0, 0, 1, 1};
  private final CodeLengths code = new CodeLengths(1);

  @ParameterizedTest
  @CsvSource({
    "0,3,1",
    "7,1,1",
    "1,2,2",
    "2,2,2.5",
    "3,2,2.888888889",
    "4,3,7.21875",
    "5,4,17.2864",
    "10,2,4.660215680",
    "200,3,218.398443855"
  })
  void multinomialComplexity(int n, int k, double expected) {
    assertThat(Math.exp(CodeLengths.logComplexity(n, k))).isCloseTo(expected, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {37, 1000, 1001, 5000})
  void binaryComplexityEqualsItsDefinitionOnBothSidesOfTheSeries(int n) {
    double sum = 2;
    for (int h = 1; h < n; h++) {
      double share = (double) h / n;
      double logChance = h * Math.log(share) + (n - h) * Math.log(1 - share);
      sum += Math.exp(CombinatoricsUtils.binomialCoefficientLog(n, h) + logChance);
    }
    assertThat(CodeLengths.logComplexity(n, 2)).isCloseTo(Math.log(sum), within(1e-8));
  }

  @Test
  void largeComplexitiesDoNotOverflow() {
    assertThat(CodeLengths.logComplexity(1000, 10)).isCloseTo(25.667004076, within(1e-8));
    assertThat(CodeLengths.logComplexity(100_000, 300)).isBetween(710.0, 2000.0);
  }

  @ParameterizedTest
  @CsvSource({"1,2.865", "2,3.558147", "3,4.057660", "16,6.676958"})
  void integerCode(int k, double expected) {
    assertThat(CodeLengths.integer(k)).isCloseTo(expected, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"0.5,1.851194", "1,1.521233", "5,0.986431"})
  void superedgeComplexityOfThreeBlocks(double lambda, double expected) {
    assertThat(new CodeLengths(lambda).logSuperedgeComplexity(9)).isCloseTo(expected, CLOSE);
  }

  @Test
  void thresholdOfThePapersBenchmark() {
    BlockCounts counts = new BlockCounts(new int[] {100, 60, 40}, true);
    assertThat(code.threshold(counts, 0.05)).isCloseTo(10.434251, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,16,6,12.326225,11.821410,false",
    "0,1,8,1,4.459907,4.276666,false",
    "1,0,8,0,1.445746,2.197225,true",
    "1,1,4,2,3.941582,3.401197,false"
  })
  void pairsOfATinyGraph(
      int from, int to, int cells, int edges, double nml, double counting, boolean superedge) {
    BlockCounts counts = tiny(Graph.Kind.DIRECTED, 1);
    assertThat(counts.cells[from][to]).isEqualTo(cells);
    assertThat(counts.edges[from][to]).isEqualTo(edges);
    assertThat(CodeLengths.nml(cells, edges)).isCloseTo(nml, CLOSE);
    assertThat(CodeLengths.counting(cells, edges)).isCloseTo(counting, CLOSE);
    assertThat(CodeLengths.isSuperedge(counts, from, to)).isEqualTo(superedge);
  }

  @Test
  void totalsOfATinyGraph() {
    BlockCounts one = tiny(Graph.Kind.DIRECTED, 1);
    assertThat(CodeLengths.membership(one.sizes, 2)).isCloseTo(5.147404, CLOSE);
    assertThat(code.superedges(one)).isCloseTo(2.542733, CLOSE);
    assertThat(code.total(one) - code.summary(one)).isCloseTo(20.945019, CLOSE);
    assertThat(code.total(one)).isCloseTo(32.193303, CLOSE);
    assertThat(code.threshold(one, 0.05)).isCloseTo(5.640911, CLOSE);
    assertThat(code.total(tiny(Graph.Kind.DIRECTED, 2))).isCloseTo(49.787558, CLOSE);
    assertThat(code.total(one) + code.givenPartition(one)).isCloseTo(55.681055, CLOSE);
    int[][] stay = Partitions.flows(BLOCKS, BLOCKS, IntStream.range(0, 6).toArray());
    assertThat(CodeLengths.membershipGiven(stay, 2)).isCloseTo(2.085284, CLOSE);
  }

  @Test
  void anUndirectedPairIsCountedOnceAndHasNoLoops() {
    BlockCounts counts = tiny(Graph.Kind.UNDIRECTED, 1);
    assertThat(counts.cells).isDeepEqualTo(new double[][] {{6, 8}, {8, 1}});
    assertThat(counts.edges).isDeepEqualTo(new double[][] {{5, 1}, {1, 1}});
  }

  private static BlockCounts tiny(Graph.Kind kind, int copies) {
    GraphBuilder builder = Graph.builder(kind);
    for (String edge : new String[] {"01", "10", "12", "23", "30", "02", "45", "54", "34"}) {
      builder.addEdge(edge.substring(0, 1), edge.substring(1), "");
    }
    BlockWindow window = new BlockWindow("test");
    IntStream.range(0, copies).forEach(copy -> window.add(builder.build()));
    NumberedSnapshot[] all =
        IntStream.range(0, copies).mapToObj(window::get).toArray(NumberedSnapshot[]::new);
    return window.pool(all).count(BLOCKS);
  }

  @Test
  void theThresholdCountsAnUndirectedPairOfBlocksOnce() {
    CodeLengths code = new CodeLengths(1);
    int[] sizes = {4, 5, 6};
    double directed = code.threshold(new BlockCounts(sizes, true), 0.05);
    double undirected = code.threshold(new BlockCounts(sizes, false), 0.05);
    assertThat(directed - undirected)
        .isCloseTo(code.logSuperedgeComplexity(9) - code.logSuperedgeComplexity(6), within(1e-12));
  }
}
