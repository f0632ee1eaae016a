package graphstreams.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.io.text.TableLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input and settings that would give a wrong stream without a word, unless refused or noted. */
class SilentMisreadsTest extends FileCase {
  @ParameterizedTest
  @CsvSource({"STARS", "COMMUNITIES"})
  void countsCommentsThatLookLikeRows(GraphFormat format) {
    graphSettings.format(format);
    assertThat(graphs("a,b / #tag,c / # a remark / d,e")).hasSize(2);
    assertThat(notes).anyMatch(note -> note.endsWith(TableLayout.ROWS_IN_COMMENTS + ": 1"));
    assertRefused(() -> graphs("#only,comments"), "holds no");
  }

  @ParameterizedTest
  @CsvSource({"STARS, a b", "COMMUNITIES, a b", "GSPAN, t # 0 / v 0 a"})
  void refusesANormalClassInAFormatWithoutClasses(GraphFormat format, String lines) {
    graphSettings.format(format).normalClass("0");
    assertRefused(() -> graphs(lines), "-normal", "its format has none");
  }

  @Test
  void takesANormalClassWhereThereAreClasses() {
    graphSettings.normalClass("0");
    String edges = file("S_A.txt", text("1, 2").getBytes(UTF_8));
    file("S_graph_indicator.txt", text("1 / 1").getBytes(UTF_8));
    assertRefused(() -> GraphFiles.open(edges, graphSettings), "-normal", "_graph_labels.txt");
    file("S_graph_labels.txt", text("1").getBytes(UTF_8));
    assertThat(all(GraphFiles.open(edges, graphSettings)).get(0).classLabel()).isEqualTo("1");
    assertThat(graphs("v 1 a / g one / x 1").get(0).classLabel()).isEqualTo("1");
  }

  @Test
  void scatteredVertexNumbersEndWithTheirGraph() {
    String first = "t # 0 / v 7 a / v 3 b / e 3 7 x";
    assertThat(graphs(first + " / " + first + " / t # 2 / v 0 a / e 0 3 x")).hasSize(2);
    assertThat(warnings).singleElement().asString().contains("vertex 3, which is not declared");
  }

  @Test
  void severalBlankLinesDoNotCutAGraphInTwo() {
    String lines = "v 1 a\n\n\nv 2 b\n\n\ne 1 2 x\ng one\n\n\nv 1 c\ng two";
    assertThat(shapes(graphs(lines))).containsExactly("a -x- b", "c");
  }

  @Test
  void readsAQuadrupleBondAndAromaticAtomsInBrackets() {
    assertThat(GraphFiles.smiles("[Mo]$[Mo]").edgeLabel(0)).isEqualTo("$");
    assertThat(GraphFiles.smiles("c1cc[asH]c1").vertexLabel(3)).isEqualTo("As");
  }

  @Test
  void refusesANormalClassForMoleculesWithoutClasses() {
    graphSettings.normalClass("0");
    assertRefused(() -> graphs("CCO ethanol"), "-normal");
    assertRefused(() -> graphs(Samples.SDF_V2000.lines.replace("Activity", "Mass")), "-normal");
  }
}
