package graphstreamsflink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.classifiers.core.driftdetection.SeqDrift;
import org.apache.flink.configuration.Configuration;
import org.junit.jupiter.api.Test;

class DetectorOperatorTest {
  private static final int KEYS = 20;
  private static final int GRAPHS = 2000;

  /** The environment forbids Kryo, and the map names no type, so Flink must find ours itself. */
  @Test
  void worksOnAnySourceWithInterleavedKeys() throws Exception {
    List<KeyedChange> expected = new ArrayList<>();
    for (int key = 0; key < KEYS; key++) {
      Detector detector = GraphDetectors.of(new SeqDrift(), "vertices");
      for (long n = key; n < KEYS * GRAPHS; n += KEYS) {
        for (Change change : detector.observe(graph(n).graph())) {
          expected.add(new KeyedChange(graph(n).key(), change));
        }
      }
    }
    var graphs =
        new Cluster(3)
            .newJob(new Configuration())
            .fromSequence(0, KEYS * GRAPHS - 1)
            .setParallelism(1)
            .map(DetectorOperatorTest::graph)
            .setParallelism(1);
    List<KeyedChange> found =
        DetectorOperator.watch(graphs, "SeqDrift", "vertices").executeAndCollect(100_000);
    assertThat(found.stream().sorted(Comparator.comparing(KeyedChange::key)))
        .hasSizeGreaterThanOrEqualTo(KEYS)
        .containsExactlyElementsOf(expected);
  }

  @Test
  void refusesABatchJob() {
    var graphs = new Cluster(1).newBatchJob().fromSequence(0, 9).map(DetectorOperatorTest::graph);
    assertThatThrownBy(() -> DetectorOperator.watch(graphs, "SeqDrift"))
        .hasMessageContaining("streaming mode");
  }

  private static KeyedGraph graph(long n) {
    long key = n % KEYS;
    int members = (int) (n / KEYS < 600 + 20 * key ? 2 : 6) + (int) (n / KEYS % 3);
    Graph clique = Graph.clique(IntStream.range(0, members).mapToObj(v -> "v" + v).toList());
    return new KeyedGraph("tenant " + (10 + key), clique.at(Time.ticks(n)));
  }
}
