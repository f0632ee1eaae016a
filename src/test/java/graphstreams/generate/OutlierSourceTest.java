package graphstreams.generate;

import static graphstreams.outlier.OutlierStreams.isOutlier;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import graphstreams.graph.Graph;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlierSourceTest {
  private static Stream<List<String>> edges(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            e ->
                Stream.of(graph.source(e), graph.target(e))
                    .map(graph::vertexLabel)
                    .sorted()
                    .toList());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyOutliersLeaveTheirCommunity(boolean all) {
    List<Graph> graphs =
        OutlierSource.planted(9, 40, new OutlierSource.Settings(3000, 0.2, all, 1)).toList();
    for (Graph graph : graphs) {
      assertThat(edges(graph).filter(ends -> ends.get(0).charAt(1) != ends.get(1).charAt(1)))
          .hasSize(isOutlier(graph) ? (all ? graph.edgeCount() : 1) : 0);
    }
    List<Graph> outliers = graphs.stream().filter(graph -> isOutlier(graph)).toList();
    assertThat(outliers).hasSizeBetween(530, 670);
    assertThat(outliers.stream().mapToInt(Graph::edgeCount).average().orElseThrow())
        .isCloseTo(10, within(0.3));
  }

  @Test
  void normalGraphsUseTheEdgesOfOneRmatGraph() {
    var settings = new OutlierSource.Settings(3000, 0, false, 1);
    List<Graph> graphs = OutlierSource.rmat(7, 0, settings).toList();
    assertThat(graphs.stream().flatMap(OutlierSourceTest::edges).distinct()).hasSize(497);
    assertThat(OutlierSource.rmat(7, 0, settings).toList()).isEqualTo(graphs);
  }

  @Test
  void aCommunityTooSmallForTenEdgesStillEnds() {
    assertThat(OutlierSource.planted(2, 2, new OutlierSource.Settings(5, 0, false, 1)).toList())
        .hasSize(5)
        .allMatch(graph -> graph.edgeCount() == 1);
  }
}
