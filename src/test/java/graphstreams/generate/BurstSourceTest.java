package graphstreams.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import graphstreams.generate.BurstSource.Regime;
import graphstreams.graph.Graph;
import graphstreams.graph.KnownChange;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BurstSourceTest {
  @ParameterizedTest
  @CsvSource({"A, 40", "B, 61", "C, 90", "D, 148"})
  void eachRegimeHasItsBurstSize(Regime regime, double size) {
    List<Graph> edges = new BurstSource(List.of(regime), 1, 1, 100_000, 1).toList();
    double bursts = (double) edges.stream().map(Graph::time).distinct().count();
    assertThat(edges.size() / bursts).isCloseTo(size, withinPercentage(15));
  }

  @Test
  void inAGrowingGraphBurstsGrowWithoutAChange() {
    List<Graph> edges = new BurstSource(List.of(Regime.A), 1, 1, 200_000, true, 1).toList();
    long early = edges.stream().limit(20_000).map(Graph::time).distinct().count();
    long all = edges.stream().map(Graph::time).distinct().count();
    assertThat(180_000.0 / (all - early)).isGreaterThan(2 * 20_000.0 / early);
  }

  @Test
  void nothingDiffersBeforeAKnownChange() {
    BurstSource source = new BurstSource(List.of(Regime.A, Regime.C, Regime.A), 500, 700, 1200, 3);
    assertThat(source.knownChanges()).containsExactly(new KnownChange(501, "regime A to C"));
    List<Graph> changed = source.toList();
    List<Graph> steady = new BurstSource(List.of(Regime.A), 1, 1, 1200, 3).toList();
    assertThat(changed).hasSize(1200).isNotEqualTo(steady);
    assertThat(changed.subList(0, 500)).isEqualTo(steady.subList(0, 500));
  }

  @Test
  void rewiringKeepsEveryTimestamp() {
    List<Graph> rewired = new BurstSource(List.of(Regime.REWIRED), 1, 1, 2000, 3).toList();
    List<Graph> plain = new BurstSource(List.of(Regime.A), 1, 1, 2000, 3).toList();
    assertThat(rewired).isNotEqualTo(plain);
    assertThat(rewired.stream().map(Graph::time).toList())
        .isEqualTo(plain.stream().map(Graph::time).toList());
  }
}
