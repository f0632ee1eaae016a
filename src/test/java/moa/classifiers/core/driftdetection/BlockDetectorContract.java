package moa.classifiers.core.driftdetection;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import java.util.List;
import java.util.stream.Stream;
import moa.streams.generators.cd.BlockModelGenerator;
import org.junit.jupiter.api.Test;

/** The detector contract on a block model whose vertices come and go. */
abstract class BlockDetectorContract extends DetectorContract {
  private static List<Graph> generate(String options) {
    BlockModelGenerator generator = new BlockModelGenerator();
    generator.getOptions().setViaCLIString("-v 90 -e 20 -t 0.02 " + options);
    return generator.open().toList();
  }

  @Override
  protected List<Graph> stream() {
    return Stream.of("-n 36 -p 12", "-n 14 -k 2").flatMap(part -> generate(part).stream()).toList();
  }

  @Test
  void isQuietWithoutChange() throws Exception {
    GraphChangeDetector detector = create();
    assertThat(generate("-d none")).allMatch(graph -> detector.input(graph).isEmpty());
  }
}
