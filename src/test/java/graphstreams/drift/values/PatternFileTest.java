package graphstreams.drift.values;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatternFileTest {
  @Test
  void isReadAsDirectedWhereTheStreamIs(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.gspan"), "t # 0\nv 0 a\nv 1 b\ne 0 1 x\n");
    GraphMeasure measure = GraphMeasure.parse("patternFile:" + file);
    assertThat(measure.of(Graph.edge("a", "b", "x", true), null)).isOne();
    assertThat(measure.of(Graph.edge("b", "a", "x", true), null)).isZero();
    assertThat(measure.of(Graph.edge("b", "a", "x", false), null)).isOne();
  }
}
