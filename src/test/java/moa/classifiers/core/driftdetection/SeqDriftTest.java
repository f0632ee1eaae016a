package moa.classifiers.core.driftdetection;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SeqDriftTest {
  @Test
  void onErrorsOnlyARiseIsAChangeUnlessBothAreAskedFor() {
    assertThat(alarms(new SeqDrift(), 0.6, 0.1)).isEmpty();
    assertThat(alarms(new SeqDrift(), 0.1, 0.6)).containsExactly(2200);
    SeqDrift both = new SeqDrift();
    both.getOptions().setViaCLIString("-direction both");
    assertThat(alarms(both.copy(), 0.6, 0.1)).containsExactly(2200);
  }

  @Test
  void onGraphsAFallIsAChange() {
    Detector onGraphs = GraphDetectors.of(new SeqDrift(), "edges");
    SeqDrift onCounts = new SeqDrift();
    int[] alarms = new int[2];
    for (int i = 0; i < 4000; i++) {
      Graph graph = Graph.clique(List.of("a", "b", "c", "d", "e").subList(0, i < 2000 ? 5 : 3));
      alarms[0] += (int) onGraphs.observe(graph).stream().filter(Change::isDrift).count();
      onCounts.input(graph.edgeCount());
      alarms[1] += onCounts.getChange() ? 1 : 0;
    }
    assertThat(alarms).containsExactly(1, 1);
  }

  private static List<Integer> alarms(ChangeDetector detector, double... means) {
    Random random = new Random(1);
    List<Integer> alarms = new ArrayList<>();
    for (int i = 0; i < 2000 * means.length; i++) {
      detector.input(random.nextDouble() < means[i / 2000] ? 1 : 0);
      if (detector.getChange()) {
        alarms.add(i + 1);
      }
    }
    return alarms;
  }

  @Test
  void aUsedDetectorIsCopiedWithItsOptionsAndResets() {
    SeqDrift original = new SeqDrift();
    original.getOptions().setViaCLIString("-direction rise -blockSize 100");
    assertThat(alarms(original, 0.9, 0.1)).isEmpty();
    ChangeDetector copy = original.copy();
    assertThat(copy.getOutput()).isEqualTo(original.getOutput());
    assertThat(copy.getEstimation()).isBetween(0.05, 0.15);
    assertThat(alarms(copy, 0.8, 0.1)).containsExactly(100).isEqualTo(alarms(original, 0.8, 0.1));
    copy.resetLearning();
    assertThat(alarms(copy, 0.8)).isEmpty();
  }
}
