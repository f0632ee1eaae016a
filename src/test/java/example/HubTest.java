package example;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import java.util.List;
import java.util.stream.Stream;
import moa.classifiers.core.driftdetection.DetectorContract;
import org.junit.jupiter.api.Test;

class HubTest extends DetectorContract {
  @Override
  protected String command() {
    return "example.Hub -warmUp 2";
  }

  @Override
  protected List<Graph> stream() {
    return Stream.of("CC", "CCC", "CCO", "CN(C)C", "CC(C)C", "CC", "CCCC", "CO")
        .map(GraphFiles::smiles)
        .toList();
  }

  @Test
  void alarmsOnlyAtANewRecordAfterTheWarmUp() throws Exception {
    Detector detector = create().detector();
    assertThat(stream().stream().flatMap(graph -> detector.observe(graph).stream()))
        .extracting(Change::description)
        .containsExactly("N has 3 edges; the most so far was 2");
  }
}
