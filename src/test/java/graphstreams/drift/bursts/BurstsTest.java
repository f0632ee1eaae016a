package graphstreams.drift.bursts;

import static graphstreams.drift.bursts.EdgeStreams.changes;
import static graphstreams.drift.bursts.EdgeStreams.edge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.drift.Detector;
import graphstreams.generate.BurstSource;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BurstsTest {
  static List<Detector> detectors() {
    return List.of(
        new SgdpDetector(),
        new SgddDetector(new SgddDetector.Settings(0, 0.25, false, 100, 100, 1)),
        new BurstShiftDetector(new BurstShiftDetector.Settings(0, 40, 0.25, 1000, true, 100)));
  }

  private static List<Double> sizes(double quantum, double... times) {
    Bursts bursts = new Bursts(quantum);
    List<Double> sizes = new ArrayList<>();
    for (double time : times) {
      if (bursts.add(time, 1)) {
        sizes.add(bursts.closedSize());
      }
    }
    return sizes;
  }

  @Test
  void lateEdgesEnlargeTheOpenBurst() {
    assertThat(sizes(0, 1, 1, 2, 2, 1, 1, 3, 3, 1, 1, 4, 5)).containsExactly(2.0, 4.0, 4.0, 1.0);
  }

  @Test
  void aTimestampFarAheadStopsNothing() {
    assertThat(sizes(0, 0, -0.0, 1e18, 2, 2, 3)).containsExactly(2.0, 1.0, 2.0);
  }

  @Test
  void aQuantumGathersNearTimestamps() {
    assertThat(sizes(10, -1, 0, 3, 9.9, 10, 4, 25)).containsExactly(1.0, 3.0, 2.0);
  }

  @ParameterizedTest
  @MethodSource("detectors")
  void oneTimestampGivesANoteAndFixedMemory(Detector detector) {
    assertThat(changes(detector, IntStream.range(0, 5000).mapToObj(i -> edge(i, 0, 7)).toList()))
        .isEmpty();
    assertThat(detector.notes()).anyMatch(note -> note.contains("one timestamp"));
    assertThat(detector.untested()).contains("check the time column");
    assertThat(StateWriter.bytesOf(detector)).hasSizeLessThan(3000);
  }

  @ParameterizedTest
  @MethodSource("detectors")
  void allDifferentTimestampsGiveANoteAndFixedMemory(Detector detector) {
    int[] bytes = new int[2];
    for (int half = 0; half < 2; half++) {
      IntStream times = IntStream.range(half * 70_000, (half + 1) * 70_000);
      assertThat(changes(detector, times.mapToObj(i -> edge(i, i, i)).toList())).isEmpty();
      bytes[half] = StateWriter.bytesOf(detector).length;
    }
    assertThat(bytes[1]).isLessThan(bytes[0] + 100);
    assertThat(detector.notes()).anyMatch(note -> note.contains("set -quantum"));
    assertThat(detector.untested()).contains("set -quantum");
  }

  @ParameterizedTest
  @MethodSource("detectors")
  void itHasTestedOnlyOnceEnoughBurstsHaveCome(Detector detector) {
    List<Graph> stream = EdgeStreams.generated(30_000, BurstSource.Regime.A);
    changes(detector, stream.subList(0, 1));
    assertThat(detector.untested()).contains("no change can be reported in the first");
    changes(detector, stream.subList(1, stream.size()));
    assertThat(detector.untested()).isNull();
  }

  @ParameterizedTest
  @MethodSource("detectors")
  void aGraphWithoutATimeIsRefused(Detector detector) {
    assertThatThrownBy(() -> detector.observe(Graph.edge("a", "b", "", true)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("graph 1 has no time");
  }

  @Test
  void theRatioOfMagnitudesComparesTheLargestBurstWithTheMean() {
    Bursts bursts = new Bursts(0);
    bursts.add(0, 10_000);
    IntStream.rangeClosed(1, 20).forEach(time -> bursts.add(time, 1));
    assertThat(bursts.magnitudeRatio(false)).as("10,000 and 477").isEqualTo(2);
    assertThat(bursts.magnitudeRatio(true)).isEqualTo(0.5);
    assertThat(bursts.notes(0)).isEmpty();
  }

  @Test
  void aTimestampIsForgottenOnlyBeyondTheCapacity() {
    for (int others : new int[] {RecentKeys.CAPACITY - 1, RecentKeys.CAPACITY}) {
      Bursts bursts = new Bursts(0);
      IntStream.rangeClosed(0, others).forEach(time -> bursts.add(time, 1));
      Bursts restored = StateReader.restore(new Bursts(0), StateWriter.bytesOf(bursts));
      assertThat(restored.add(0, 1)).isEqualTo(others == RecentKeys.CAPACITY);
    }
  }

  @Test
  void theAdviceOnAQuantumDependsOnWhetherThereIsOne() {
    Bursts wide = new Bursts(100);
    Bursts narrow = new Bursts(0.5);
    wide.add(0, 1);
    assertThat(wide.notes(0)).isEmpty();
    IntStream.range(0, 10)
        .forEach(time -> List.of(wide, narrow).forEach(b -> b.add(Math.max(1, time), 1)));
    assertThat(wide.notes(0)).singleElement().asString().contains("lower -quantum");
    assertThat(narrow.notes(0))
        .as("9 bursts of 10 edges")
        .singleElement()
        .asString()
        .contains("raise -quantum");
  }
}
