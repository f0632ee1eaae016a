package graphstreams.io;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.SubgraphMiner.Kind;
import graphstreams.mining.Support;
import graphstreams.output.Csv;
import graphstreams.output.PatternTable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import moa.tasks.GraphTaskResult;
import moa.tasks.MineSubgraphs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From file to patterns, on the kinds of input that have tripped other graph miners. */
@Timeout(120)
@Tag("slow")
class MinedInputTest extends FileCase {
  private static final String EDGE = "v 0 1 / v 1 2 / e 0 1 1";

  private List<Pattern> mine(String lines, int count, Kind kind) {
    return new SubgraphMiner(Support.count(count)).kind(kind).minEdges(1).mine(graphs(lines));
  }

  private static String repeat(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining(" / ", "", " / "));
  }

  private static String path(String... labels) {
    return "t # 0 / "
        + repeat(labels.length, v -> "v " + v + " " + labels[v])
        + repeat(labels.length - 1, v -> "e " + v + " " + (v + 1) + " x");
  }

  @Test
  void gapsInGraphIdsAndTheClosingLineAreNoGraphs() {
    List<Graph> graphs = graphs("t # 0 / E / t # 1 / E / t # 10 / E / t # -1".replace("E", EDGE));
    assertThat(graphs).hasSize(3);
    assertThat(new SubgraphMiner("100%").minEdges(1).mine(graphs))
        .extracting(Pattern::support)
        .containsExactly(3L);
  }

  @Test
  void labelsAreText() {
    String lines = "t # 0 / v 0 A / v 1 B / e 0 1 x / t # 1 / v 0 C / v 1 D / e 0 1 y";
    assertThat(mine(lines, 2, Kind.FREQUENT)).isEmpty();
  }

  @Test
  void threeHundredLabelsStayApart() {
    String lines = repeat(300, i -> "t # " + i + " / v 0 " + i + " / v 1 " + i + " / e 0 1 1");
    assertThat(mine(lines, 2, Kind.FREQUENT)).isEmpty();
    assertThat(mine(lines, 1, Kind.FREQUENT)).hasSize(300);
  }

  @Test
  void twoStarsAndTwoCliquesHaveOneClosedPatternEach() {
    String star = "t # 0 / v 14 hub / " + repeat(14, v -> "v " + v + " leaf / e 14 " + v + " x");
    assertThat(mine(star + star, 2, Kind.CLOSED))
        .extracting(p -> p.graph().edgeCount())
        .containsExactly(14);
    String clique =
        "t # 0 / "
            + repeat(
                8, v -> "v " + v + " " + v + " / " + repeat(v, w -> "e " + v + " " + w + " x"));
    assertThat(mine(clique + clique, 2, Kind.CLOSED))
        .extracting(p -> p.graph().edgeCount())
        .containsExactly(28);
  }

  @Test
  void onlyTheSharedPathIsClosed() {
    assertThat(mine(path("1", "2", "3", "1", "2") + path("1", "2", "3"), 2, Kind.CLOSED))
        .extracting(Pattern::description)
        .containsExactly("1 -x- 2; 2 -x- 3");
  }

  @Test
  void aTriangleHasFiveFrequentPatternsAndOneClosed() {
    String triangle = path("a", "a", "b") + "e 2 0 x";
    assertThat(mine(triangle, 1, Kind.FREQUENT)).hasSize(5);
    assertThat(mine(triangle, 1, Kind.CLOSED)).hasSize(1);
  }

  @Test
  void directedGraphsAreMinedAsDirected() {
    graphSettings.directed(true);
    assertThat(mine(path("c", "a", "b"), 1, Kind.FREQUENT)).hasSize(3);
    assertThat(mine(path("a", "b") + path("b", "a"), 2, Kind.FREQUENT)).isEmpty();
  }

  @Test
  void aCountAboveTheGraphsGivesAnEmptyTableAndSaysWhy() {
    MineSubgraphs task = new MineSubgraphs();
    task.getOptions().setViaCLIString("-m 5000");
    task.fileOption.setValue(file("t # 0 / " + EDGE));
    GraphTaskResult result = (GraphTaskResult) task.doTask();
    assertThat(result.text().lines()).singleElement().asString().startsWith("id,description");
    assertThat(result.notes()).anyMatch(note -> note.matches(".*only (1|one) graph.*"));
  }

  @ParameterizedTest
  @CsvSource({
    "tu/MUTAG, gspan/MUTAG.gspan, 20%",
    "tu/PTC_MR, gspan/PTC_MR.gspan, 5%",
    "gspan-variants/Chemical_340.global-ids.gspan.gz, gspan-variants/Chemical_340.crlf.gspan, 20%"
  })
  void oneSetInTwoFormatsGivesOneTable(String one, String other, String support) {
    assertThat(table(one, support)).hasSizeGreaterThan(500).isEqualTo(table(other, support));
  }

  /** The miner sees nothing but these graphs, so their pattern tables are the same too. */
  @Test
  void theTwoHivFilesGiveTheSameGraphs() {
    assertThat(bare("smiles/HIV.csv.gz").equals(bare("smiles/hiv41k.moss.smi.gz"))).isTrue();
  }

  private static List<Graph> bare(String file) {
    List<Graph> graphs = GraphFiles.read(RealFilesTest.data("graphs/" + file));
    return graphs.stream().map(graph -> graph.with(null, null, null)).toList();
  }

  private static String table(String file, String support) {
    List<Graph> graphs = GraphFiles.read(RealFilesTest.data("graphs/" + file));
    return Csv.text(PatternTable.of(new SubgraphMiner(support).mine(graphs)));
  }
}
