package graphstreams.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import graphstreams.InputException;
import graphstreams.generate.BlockModel.Network;
import graphstreams.generate.BlockModel.Noise;
import graphstreams.generate.BlockModel.Scenario;
import graphstreams.graph.Graph;
import graphstreams.graph.KnownChange;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import moa.streams.generators.cd.BlockModelGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BlockModelTest {
  private static final Network SPARSE = new Network(1000, 4, 10, true);

  private static List<Graph> run(Network network, Noise noise, Scenario scenario, int length) {
    return new BlockModel(network, noise, scenario, 3, length).open(1).toList();
  }

  private static Set<String> edges(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(e -> graph.vertexLabel(graph.source(e)) + graph.vertexLabel(graph.target(e)))
        .collect(Collectors.toSet());
  }

  private static double kept(Graph before, Graph after) {
    return (double) edges(before).stream().filter(edges(after)::contains).count()
        / before.edgeCount();
  }

  @ParameterizedTest
  @CsvSource({"true,10000", "false,5000"})
  void hasTheDegreeAskedFor(boolean directed, int edges) {
    assertThat(run(new Network(1000, 4, 10, directed), Noise.PAPER, Scenario.NONE, 20))
        .allSatisfy(graph -> assertThat(graph.edgeCount()).isCloseTo(edges, within(300)));
  }

  @ParameterizedTest
  @EnumSource
  void redrawsEverythingOnlyAtAnAbruptEvent(Scenario scenario) {
    List<Graph> graphs = run(SPARSE, Noise.PAPER, scenario, 4);
    boolean abrupt = scenario != Scenario.NONE && scenario != Scenario.SLOW;
    assertThat(kept(graphs.get(0), graphs.get(1))).isCloseTo(0.95, within(0.01));
    assertThat(kept(graphs.get(1), graphs.get(2))).isCloseTo(abrupt ? 0.03 : 0.95, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"VOLUME,true", "VOLUME,false", "DENSITIES,true", "DENSITIES,false", "MEMBERS,true"})
  void anEventThatKeepsEdgesChangesNoMoreThanItMust(Scenario scenario, boolean directed) {
    Network network = new Network(1000, 4, 10, directed);
    List<Graph> keeping =
        new BlockModel(network, new Noise(0, 0, 0), scenario, 3, 7, true).open(1).toList();
    List<Graph> redrawn = run(network, new Noise(0, 0, 0), scenario, 4);
    assertThat(keeping.get(2).edgeCount()).isCloseTo(redrawn.get(2).edgeCount(), within(300));
    assertThat(kept(keeping.get(1), keeping.get(2))).isBetween(0.55, 0.99);
    if (scenario == Scenario.VOLUME) {
      assertThat(kept(keeping.get(2), keeping.get(1))).isEqualTo(1);
      assertThat(kept(keeping.get(4), keeping.get(5))).isEqualTo(1);
      assertThat(keeping.get(5).edgeCount()).isCloseTo(keeping.get(0).edgeCount(), within(300));
    }
  }

  @Test
  void volumeFallsByAFifthAndComesBack() {
    List<Graph> graphs = run(SPARSE, Noise.PAPER, Scenario.VOLUME, 7);
    assertThat(graphs.get(2).edgeCount()).isCloseTo(8000, within(300));
    assertThat(graphs.get(5).edgeCount()).isCloseTo(10_000, within(300));
  }

  @Test
  void volumeSwingsAsFarAsAsked() {
    IntSummaryStatistics edges =
        run(SPARSE, new Noise(0, 0.2, 0), Scenario.NONE, 100).stream()
            .mapToInt(Graph::edgeCount)
            .summaryStatistics();
    assertThat(edges.getMin() / edges.getAverage()).isCloseTo(0.8, within(0.03));
    assertThat(edges.getMax() / edges.getAverage()).isCloseTo(1.2, within(0.03));
  }

  @Test
  void aVertexThatLeavesTakesItsEdgesAndANewOneBringsItsOwn() {
    List<Graph> graphs = run(SPARSE, new Noise(0, 0, 0.1), Scenario.NONE, 2);
    assertThat(kept(graphs.get(0), graphs.get(1))).isCloseTo(0.81, within(0.04));
    assertThat(graphs.get(1).edgeCount()).isCloseTo(10_000, within(300));
  }

  @ParameterizedTest
  @CsvSource({
    "mixed,'[15, 30]'",
    "densities,'[15, 30, 45]'",
    "members,'[15, 30, 45]'",
    "slow,'[15, 30, 45]'",
    "volume,[]",
    "redraw,[]",
    "none,[]"
  })
  void knowsOnlyChangesOfStructure(String drift, String indexes) {
    BlockModelGenerator generator = new BlockModelGenerator();
    generator.driftOption.setChosenLabel(drift);
    assertThat(generator.open().knownChanges().stream().map(KnownChange::index).toList())
        .hasToString(indexes);
  }

  @Test
  void theSeedAloneFixesTheStream() {
    BlockModel model = BlockModel.paper(Scenario.DENSITIES);
    assertThat(model.open(1).next())
        .isEqualTo(model.open(1).next())
        .isNotEqualTo(model.open(2).next());
  }

  @Test
  void refusesANetworkThatCannotBeMade() {
    assertThatThrownBy(() -> new Network(20, 4, 10, true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-degree");
    assertThatThrownBy(() -> new Network(100_000, 3, 0, true)).hasMessageContaining("20 million");
  }
}
