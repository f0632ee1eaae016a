package moa.classifiers.core.driftdetection;

import static graphstreams.drift.bursts.EdgeStreams.changes;
import static graphstreams.drift.bursts.EdgeStreams.generated;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence.LevelShift;
import graphstreams.generate.BurstSource.Regime;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class BurstShiftTest extends DetectorContract {
  @Override
  protected String command() {
    return "BurstShift -butterflies -window 200";
  }

  @Override
  protected List<Graph> stream() {
    return generated(7000, Regime.A, Regime.REWIRED);
  }

  @Test
  void isSilentWithoutAChange() throws Exception {
    Detector detector = create().detector();
    assertThat(changes(detector, generated(200_000, Regime.A))).isEmpty();
    assertThat(detector.notes()).isEmpty();
  }

  private static List<Graph> bursts(int count, IntUnaryOperator size) {
    List<Graph> stream = new ArrayList<>();
    for (int time = 0; time < count; time++) {
      for (int i = size.applyAsInt(time); i > 0; i--) {
        stream.add(Graph.edge("a", "b", "", true).at(Time.ticks(time)));
      }
    }
    return stream;
  }

  @Test
  void saysSoWhenOneHugeBurstPullsTheMeanTheOtherWay() {
    List<Graph> stream = bursts(600, time -> time == 0 ? 4501 : time < 500 ? 1 : 5);
    assertThat(changes(new BurstShift().detector(), stream))
        .extracting(Change::description)
        .containsExactly("Bursts grew as a rule, though from 10 to 5 edges on average");
  }

  @Test
  void saysFromWhatToWhatAndSinceWhen() {
    List<Graph> stream = bursts(1100, time -> time < 1000 ? 10 : 4);
    // The k-th small burst adds 1.482 - 0.00173 k, so the 28th passes 40; the next edge closes it.
    assertThat(changes(new BurstShift().detector(), stream))
        .singleElement()
        .satisfies(
            change -> {
              assertThat(change.index()).isEqualTo(10_000 + 28 * 4 + 1);
              assertThat(change.start()).isEqualTo(10_001);
              assertThat(change.evidence()).containsExactly(new LevelShift("burst size", 10, 4));
              assertThat(change.description())
                  .isEqualTo("Bursts shrank: from 10 to 4 edges on average");
            });
  }

  @Test
  void findsBothEndsOfARecurringChange() {
    List<Change> changes =
        changes(new BurstShift().detector(), generated(50_000, Regime.A, Regime.C, Regime.A));
    assertThat(changes).hasSize(2);
    assertThat(changes.get(0).index()).isBetween(50_001L, 60_000L);
    assertThat(changes.get(1).index()).isBetween(100_001L, 110_000L);
  }

  @Test
  void seesRewiringOnlyThroughButterflies() throws Exception {
    assertThat(changes(new BurstShift().detector(), stream())).isEmpty();
    assertThat(changes(create().detector(), stream()))
        .singleElement()
        .satisfies(
            change -> {
              assertThat(change.index()).isGreaterThan(7000);
              assertThat(change.description()).startsWith("Butterflies per edge fell");
            });
  }
}
