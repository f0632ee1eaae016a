package graphstreams.drift.blocks;

import static graphstreams.drift.blocks.Networks.changes;
import static graphstreams.drift.blocks.Networks.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BscDetectorTest {
  private final Detector detector = new BscDetector();

  @Test
  void phiOfASplitIsWhatTheNewBlockCosts() {
    List<Change> changes =
        changes(detector, stream(2, 20, 1, t -> (a, b) -> t == 1 || a / 10 == b / 10 ? 1 : 0));
    // Jointly 2 blocks with 2 superedges of 3; apart 1 block with 1 of 1, and 2 blocks with 3 of 3.
    double oneBlock = 2.865 + Math.log(2) + Math.log(1 + 0.5);
    double partition = 3.558147 + 20 * Math.log(2) + CodeLengths.logComplexity(20, 2);
    double complexity = new CodeLengths(1).logSuperedgeComplexity(3);
    double joint = partition + 3 * Math.log(2) + complexity;
    double twoBlocks = partition - 2.5 * Math.log(2.5 / 3) - 0.5 * Math.log(0.5 / 3) + complexity;
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).score()).isCloseTo(2 * joint - oneBlock - twoBlocks, within(1e-5));
    assertThat(changes.get(0).description()).contains("10 from block 1 to new block 2");
  }

  @Test
  void isBlindToADensityThatMovesNoSuperedge() {
    assertThat(
            changes(detector, stream(2, 60, 1, t -> (a, b) -> a / 30 == b / 30 ? 0.35 * t : 0.02)))
        .isEmpty();
    assertThat(detector.measures()[0]).isCloseTo(0, within(1e-9));
  }

  @Test
  void comparesOnlyTheVerticesThatBothSnapshotsHave() {
    assertThat(
            changes(
                detector,
                stream(
                    2,
                    120,
                    1,
                    t -> (a, b) -> (t == 1 ? b < 90 : a >= 30) ? Networks.groups(a, b) : 0)))
        .isEmpty();
    assertThat(detector.measures()[0]).isCloseTo(0, within(1e-9));
    assertThat(detector.measures()[detector.measureNames().indexOf("turnover")]).isEqualTo(0.5);
    assertThat(detector.latestRows().get(0).rows()).hasSize(90);
  }

  @Test
  void comparesNothingAtFirstOrWithoutACommonVertex() {
    for (Graph graph : stream(2, 20, 1, t -> (a, b) -> (t == 1 ? b < 10 : a >= 10) ? 1 : 0)) {
      assertThat(detector.observe(graph)).isEmpty();
      assertThat(Arrays.copyOf(detector.measures(), 2)).containsOnly(Double.NaN);
      assertThat(detector.measures()[2]).isOne();
    }
  }

  @Test
  void refusesAConfidenceOfZeroOrOne() {
    for (double confidence : new double[] {0, 1}) {
      assertThatThrownBy(() -> new BscDetector(BlockSearch.DEFAULT, confidence))
          .hasMessageContaining("-confidence");
    }
  }

  /** The vertices below 5 leave after the first snapshot, and the third has no edge. */
  @Test
  void comparesEachSnapshotWithTheLastOneThatHadEdgesAndKeepsTheNames() {
    List<Graph> graphs =
        stream(
            5,
            25,
            1,
            t -> (a, b) -> t != 3 && (t == 1 || a >= 5) && (t < 4 || a / 15 == b / 15) ? 1 : 0);
    assertThat(changes(detector, graphs)).extracting(Change::index).containsExactly(4L);
    assertThat(detector.latestRows().get(0).rows())
        .map(row -> row.get(3))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(5, 25).mapToObj(v -> "n" + v).toList());
    assertThat(detector.notes()).singleElement().asString().contains("without edges");
  }
}
