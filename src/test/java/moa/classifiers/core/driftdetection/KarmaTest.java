package moa.classifiers.core.driftdetection;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KarmaTest extends DetectorContract {
  @Override
  protected String command() {
    return "KARMA -b 20 -m 10% -minChange 0.25 -minGrowth 1.2 -maxEdges 3 -p 19 -w 3 -l 7";
  }

  @Override
  protected List<Graph> stream() {
    return ring(305, 160, 0.8, 0.02);
  }

  @Test
  void findsTheBlockInWhichTheBusyEdgesMoved() throws Exception {
    assertThat(drifts(create(), stream())).extracting(Change::start).contains(161L);
  }

  @Test
  void theGuardKeepsASteadyStreamNearItsLevel() throws Exception {
    // Two edges together have a support of 9%, so that chance alone moves the frequent set.
    List<Graph> steady = ring(4020, 0, 0.3, 0.3);
    KARMA guarded = (KARMA) create();
    guarded.minChangeOption.setValue(0.05);
    KARMA published = (KARMA) guarded.copy();
    published.permutationsOption.setValue(0);
    assertThat(drifts(published, steady)).hasSizeGreaterThan(50);
    // At 5% a step, 200 steps give 10 alarms, with a standard deviation of 3.
    assertThat(drifts(guarded, steady)).hasSizeLessThan(20);
  }

  private static List<Change> drifts(GraphChangeDetector detector, List<Graph> stream) {
    return stream.stream()
        .flatMap(g -> detector.input(g).stream())
        .filter(Change::isDrift)
        .toList();
  }

  /** A ring of twelve edges whose busy half is swapped for the other after some snapshots. */
  private static List<Graph> ring(int length, int swapAfter, double busy, double quiet) {
    Random random = new Random(1);
    List<Graph> snapshots = new ArrayList<>();
    for (int s = 0; s < length; s++) {
      GraphBuilder builder = Graph.builder(Graph.Kind.DIRECTED);
      for (int v = 0; v < 12; v++) {
        if (random.nextDouble() < ((v < 6) == (s < swapAfter) ? busy : quiet)) {
          builder.addEdge("v" + v, "v" + (v + 1) % 12, "");
        }
      }
      snapshots.add(builder.build().at(Time.ticks(s)));
    }
    return snapshots;
  }
}
