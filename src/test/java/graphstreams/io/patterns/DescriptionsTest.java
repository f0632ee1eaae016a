package graphstreams.io.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import graphstreams.mining.SubgraphMiner;
import graphstreams.output.Csv;
import graphstreams.output.PatternTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DescriptionsTest {
  private static final List<String> LABELS =
      List.of("a", "12", "", "@b", "it's; -x-> {1:2}", "-1", "é,\"");

  @TempDir Path folder;

  private void assertReadsBack(List<Graph> graphs, String support) {
    List<Pattern> mined = new SubgraphMiner(support).mine(graphs);
    Path file = folder.resolve("patterns.csv");
    Csv.write(PatternTable.of(mined), file);
    List<Graph> read = PatternFile.read(file.toString()).patterns(graphs.get(0).kind());
    assertThat(read).hasSameSizeAs(mined).hasSizeGreaterThan(50);
    for (int p = 0; p < read.size(); p++) {
      Graph pattern = mined.get(p).graph();
      assertThat(read.get(p).edgeCount()).as(pattern.toString()).isEqualTo(pattern.edgeCount());
      assertThat(new PatternMatcher(List.of(pattern)).match(read.get(p)).get(0))
          .as(pattern.toString())
          .isTrue();
    }
  }

  @Test
  void fragmentsReadBack() {
    GraphFileSettings settings = new GraphFileSettings().charges(true).aromaticAtoms(true);
    assertReadsBack(GraphFiles.open("example:nci.smi.gz", settings).toList().subList(0, 200), "2");
  }

  @ParameterizedTest
  @EnumSource(names = {"DIRECTED", "UNDIRECTED"})
  void networksReadBackWhateverTheirLabels(Graph.Kind kind) {
    Random random = new Random(1);
    List<Graph> graphs = new ArrayList<>();
    for (int g = 0; g < 100; g++) {
      GraphBuilder graph = Graph.builder(kind);
      random.ints(4, 0, LABELS.size()).forEach(label -> graph.addVertex(LABELS.get(label)));
      for (int e = 0; e < 5; e++) {
        graph.addEdge(
            random.nextInt(4),
            random.nextInt(4),
            g % 2 == 0 ? "" : LABELS.get(random.nextInt(LABELS.size())));
      }
      graphs.add(graph.build());
    }
    assertReadsBack(graphs, "1");
  }

  @ParameterizedTest
  @CsvSource({
    "CCO, MOLECULE", "C1-C-C, MOLECULE", "C(-C, MOLECULE", "C.C, MOLECULE", "'', MOLECULE",
    "a -- b, MOLECULE", "C-C, UNDIRECTED", "a --> b, UNDIRECTED", "a -- b, DIRECTED",
        "a; b, DIRECTED"
  })
  void refusesWhatIsNoPatternOfThatKind(String text, Graph.Kind kind) {
    assertThat(Descriptions.parse(text, kind)).isEmpty();
  }
}
