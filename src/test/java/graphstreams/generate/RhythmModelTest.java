package graphstreams.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import graphstreams.generate.RhythmModel.Event;
import graphstreams.generate.RhythmModel.Network;
import graphstreams.generate.RhythmModel.Traffic;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RhythmModelTest {
  private static double weight(Graph graph) {
    return IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).sum();
  }

  @Test
  void theVolumeFollowsTheWeekAndTheTrend() {
    Traffic traffic = new Traffic(false, 5000, 0.25, 4, 0, 0);
    List<Graph> days =
        new RhythmModel(Network.DEFAULT, traffic, Event.NONE, 9, 14).open(1).toList();
    assertThat(days.get(5).time()).hasToString("2024-01-06T00:00:00Z");
    for (int t = 0; t < 14; t++) {
      double expected = 5000 * Math.pow(4, (t + 1) / 14.0) * (t % 7 < 5 ? 1 : 0.25);
      assertThat(weight(days.get(t))).isCloseTo(expected, withinPercentage(8));
    }
  }

  @Test
  void anEventWaitsForAWorkingDayAndTheSeedDecidesTheStream() {
    RhythmModel model = new RhythmModel(new Network(20, 4), Traffic.DEFAULT, Event.MIXED, 3, 24);
    GraphSource source = model.open(1);
    List<Graph> days = source.toList();
    assertThat(source.knownChanges())
        .extracting(KnownChange::index)
        .containsExactly(3L, 8L, 9L, 12L, 15L, 18L, 22L, 24L);
    assertThat(weight(days.get(2))).isLessThan(weight(days.get(1)) / 3);
    assertThat(days).isEqualTo(model.open(1).toList()).isNotEqualTo(model.open(2).toList());
  }
}
