package graphstreamsflink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import moa.classifiers.core.driftdetection.GraphDetectors;
import moa.classifiers.core.driftdetection.SeqDrift;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectorOperatorTest {
  private static final int KEYS = 20;
  private static final int GRAPHS = 2000;

  /** The environment forbids Kryo, and the map names no type, so Flink must find ours itself. */
  @Test
  void worksOnAnySourceWithInterleavedKeys() throws Exception {
    assertFindsAllChanges(new Configuration(), 0);
  }

  /** Release 1.0.0 took this savepoint with one task, after the first 10,000 graphs. */
  @Test
  void goesOnFromASavepointOfTheFirstRelease(@TempDir Path folder) throws Exception {
    Path stored = Path.of("src/flink-test/resources/detectors.v1.savepoint.gz");
    try (var in = new GZIPInputStream(Files.newInputStream(stored))) {
      Files.copy(in, folder.resolve("_metadata"));
    }
    assertFindsAllChanges(
        new Configuration().set(StateRecoveryOptions.SAVEPOINT_PATH, "file:" + folder), 10_000);
  }

  private static void assertFindsAllChanges(Configuration settings, long from) throws Exception {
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
            .newJob(settings)
            .fromSequence(from, KEYS * GRAPHS - 1)
            .setParallelism(1)
            .map(DetectorOperatorTest::graph)
            .setParallelism(1);
    List<KeyedChange> found =
        DetectorOperator.watch(graphs, "SeqDrift", "vertices")
            .uid("detect")
            .executeAndCollect(100_000);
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
