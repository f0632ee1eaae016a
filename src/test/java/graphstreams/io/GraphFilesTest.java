package graphstreams.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.text.Labels;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilesTest extends FileCase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CCO ethanol / CN x",
        "CCO\tethanol / CN\tx",
        "ethanol,0,CCO / x,1,CN",
        "# MoSS / ethanol\t0\tCCO / x\t1\tCN",
        "\"CCO\",\"ethanol\" / \"CN\",\"x\"",
        "sep=, / ethanol,\u22121,CCO / x,1,CN",
        "smiles name / CCO ethanol / CN x",
        "#SMILES\tName / CCO\tethanol / CN\tx",
        "mass;Name;Canonical SMILES / 46,07;ethanol; CCO  / ;; / 31,06;x;CN",
        "A list of SMILES /  / ID,SMILES / ethanol,CCO / x,CN",
        "name,scaffold,smiles / ethanol,CCCCCC,CCO / x,CCCCCC,CN",
        "name,note,mol / ethanol,\"two / lines\",CCO / x,,CN / y,,CN",
        "name,smiles / ethanol,CCO |$;;$| / x,CN"
      })
  void moleculeListsAsPeopleWriteThem(String lines) {
    List<Graph> graphs = graphs(lines);
    assertThat(graphs)
        .extracting(Graph::toString, Graph::name)
        .startsWith(tuple("C-C-O", "ethanol"), tuple("C-N", "x"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aMoleculeKeepsItsNameClassAndTime() {
    assertThat(graphs(Samples.SMILES_TABLE.lines).get(0))
        .extracting(Graph::name, Graph::classLabel, graph -> "" + graph.time())
        .containsExactly("1,2-éthanediol", "0", "2020-01-31T00:00:00Z");
    assertThat(graphs(Samples.MOSS_LIST.lines))
        .extracting(Graph::classLabel)
        .containsExactly("0", "1", "0");
    assertThat(graphs("OCCO 1,2-ethane diol").get(0).name()).isEqualTo("1,2-ethane diol");
    assertThat(graphs("id,smiles / 1,CC / #2,CO")).hasSize(1);
    assertThat(notes).anyMatch(note -> note.contains("comments that look like rows"));
    assertThat(graphs("smiles,date / CC,03/04/2020").get(0).time()).isNull();
    assertThat(notes).anyMatch(note -> note.contains("-timeFormat"));
    graphSettings.classColumn("HIV_active");
    assertThat(graphs("smiles,activity,HIV_active / CC,CM,1").get(0).classLabel()).isEqualTo("1");
    assertRefused(() -> graphs("smiles,activity / CC,CM"), "no column 'HIV_active'", "'activity'");
  }

  @Test
  void anUnclosedRingIsABadRecord() {
    assertRefused(() -> graphs("C1CC"), "line 1", "a ring is never closed");
    assertThat(shapes(graphs("C1CC / CCO"))).containsExactly("C-C-O");
    assertThat(warnings).singleElement().asString().contains("line 1", "a ring is never closed");
  }

  @Test
  void sdfInBothVersions() {
    graphSettings.charges(true);
    List<Graph> graphs = graphs(Samples.SDF_V2000.lines + " / " + Samples.SDF_V3000.lines);
    assertThat(graphs)
        .extracting(Graph::toString, Graph::name, Graph::classLabel)
        .containsExactly(tuple("C=C-[O-]", "café", "high"), tuple("C=C-[O-]", "café", "high"));
    String broken = Samples.SDF_V2000.lines.replace("  2  3  1", "  2  9  1");
    assertThat(graphs(Samples.SDF_V2000.lines + " / " + broken)).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("line 16", "malformed");
    assertRefused(
        () -> graphs(Samples.SDF_V2000.lines.replace("  3  2  0", "  3  1  0")), "more bonds");
    graphSettings.classColumn("potency");
    assertRefused(() -> graphs(Samples.SDF_V2000.lines), "no data item 'potency'", "activity");
  }

  @Test
  void sdfWithAromaticBonds() {
    StringBuilder ring =
        new StringBuilder("pyridinium /  /  /   6  6  0  0  0  0  0  0  0  0999 V2000");
    for (String element : List.of("N", "C", "C", "C", "C", "C")) {
      ring.append(" /     0.0000    0.0000    0.0000 ").append(element).append("   0  0");
    }
    for (int atom = 1; atom <= 6; atom++) {
      ring.append(" /   ").append(atom).append("  ").append(atom % 6 + 1).append("  4  0");
    }
    assertThat(shapes(graphs(ring + " / M  CHG  1   1   1 / M  END")))
        .containsExactly("N1:C:C:C:C:C:1");
    assertThat(notes).hasSize(1);
  }

  @Test
  void gspanInItsSpellings() {
    assertThat(
            shapes(
                graphs(
                    "t # 0 / v 0 1 / v 5 2 / e 0 5 1 /  / t # 7 * 3 / v 6 0,4 / x 1 2 /  / t # -1")))
        .containsExactly("1 -1- 2", graphs("t 0 / v 0 0,4").get(0).toString());
    graphSettings.directed(true);
    assertThat(shapes(graphs("t # 0 / v 0 a / v 1 b / e 1 0"))).containsExactly("b --> a");
  }

  @Test
  void nelistKeepsNameAndValue() {
    assertThat(graphs(Samples.NEL.lines))
        .extracting(Graph::name, Graph::classLabel, graph -> graph.edgeLabel(0))
        .containsExactly(tuple("one", "0", "x"), tuple("two", "1", "y z"));
    assertThat(graphs("v 1 a /  / v 1 b / g b / v 1 c")).hasSize(3);
    graphs("v 1 a / v 2 b / d 2 1");
    assertThat(notes).anyMatch(note -> note.contains("-directed"));
  }

  @Test
  void aGraphWithABadLineIsSkippedWhole() {
    String good = "t # 0 / v 0 a / ";
    assertThat(graphs(good + "t # 1 / v 0 a / e 0 1 x / " + good + "t # 3 / v 0 a / v 0 b"))
        .hasSize(2);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("line 5", "vertex 1");
    assertThat(warnings.get(1)).contains("line 10", "twice");
  }

  @Test
  void aTuFolderInAnyOrder() {
    file("S_graph_indicator.txt", text("2 / 1 / 1 / 2").getBytes(UTF_8));
    file("S_node_labels.txt", text("a / b / c / d").getBytes(UTF_8));
    file("S_graph_labels.txt", text("-1 / 1").getBytes(UTF_8));
    String edges = file("S_A.txt", text("1, 4 / 2, 3 / 3, 2 / 4, 1").getBytes(UTF_8));
    assertThat(GraphFiles.read(folder.toString()))
        .isEqualTo(GraphFiles.read(edges))
        .extracting(Graph::toString, Graph::classLabel)
        .containsExactly(tuple("b -- c", "-1"), tuple("a -- d", "1"));
    file("S_edge_labels.txt", text("0").getBytes(UTF_8));
    assertRefused(() -> GraphFiles.read(edges), "S_edge_labels.txt has 1 lines for 4 edges");
    file("S_A.txt", text("1, 4 / 1, 2").getBytes(UTF_8));
    assertRefused(() -> GraphFiles.read(edges), "S_A.txt, line 2", "joins two graphs");
  }

  @Test
  void aCommunityIsAClique() {
    assertThat(graphs(Samples.COMMUNITIES.lines))
        .extracting(Graph::edgeCount)
        .containsExactly(3, 10, 1, 6);
    graphSettings.format(GraphFormat.COMMUNITIES);
    assertThat(graphs("ann,bob,cy")).containsExactly(Graph.clique(List.of("ann", "bob", "cy")));
  }

  @Test
  void aSourceVertexHasOneStarWithAllItsNeighbours() {
    graphSettings.format(GraphFormat.STARS).directed(true);
    List<String> stars = List.of("1 --> 2; 1 --> 3", "2 --> 3", "10 --> 1");
    assertThat(shapes(graphs(Samples.STARS.lines))).isEqualTo(stars);
    assertThat(shapes(graphs("1 2 / 2 3 / 10 1 / 1 3"))).isEqualTo(stars);
    assertThat(shapes(graphs("Follows / to,from / 2,1 / 3,1 / 3,2 / 1,10"))).isEqualTo(stars);
  }

  @Test
  void anotherKindOfFileIsSentOnItsWay() {
    assertRefused(
        () -> graphs("a,b,1 / a,c,1 / b,c,2"), "edge list", "(EdgeFileStream -f " + folder);
    assertRefused(() -> graphs("B,C,1 / C,N,2"), "edge list");
    assertRefused(() -> graphs("from,to,time / 1,2,3"), "edge list");
    assertRefused(() -> graphs(Samples.STARS.lines), "-format stars");
    assertRefused(
        () -> graphs("Dear reader, this is prose / and so is all of this line"),
        "no known graph format");
    graphSettings.charges(true);
    assertRefused(() -> graphs(Samples.GSPAN.lines), "-charges");
    graphSettings.directed(true);
    assertRefused(() -> graphs("CCO"), "-directed");
  }

  @Test
  void longAndLikeLabelsStayApart() {
    String a = "x".repeat(300);
    assertThat(shapes(graphs("t # 0 / v 0 " + a + "1 / v 1 " + a + "2 / e 0 1")))
        .containsExactly(a + "1 -- " + a + "2");
    Labels oneSlot = new Labels(1);
    assertThat(Stream.of("-ab-", "-abc-", "-ab-", "-ac-", "-a-"))
        .map(text -> oneSlot.share(text, 1, text.length() - 1))
        .containsExactly("ab", "abc", "ab", "ac", "a");
  }

  @Test
  void aNameRunsOnOnlyInTheLastColumn() {
    assertThat(graphs("name smiles / ethanol CCO").get(0).name()).isEqualTo("ethanol");
    assertThat(graphs("smiles name / CCO ethyl alcohol / CN x").get(0).name())
        .isEqualTo("ethyl alcohol");
    assertThat(graphs("smiles name mass / CCO ethanol 46").get(0).name()).isEqualTo("ethanol");
  }

  @Test
  void saysWhichColumnsOfMoleculesItReads() {
    graphs(Samples.SMILES_TABLE.lines);
    assertThat(notes.get(0))
        .containsSubsequence(
            "SMILES in", "names in", "Name", "classes in", "Class", "times in", "Date");
    graphs(Samples.SDF_V2000.lines);
    assertThat(notes.get(0)).endsWith("read as SDF, classes in the item 'activity'");
    assertThat(graphs("smiles,date / CC,spring").get(0).time()).isNull();
    assertThat(notes).anyMatch(note -> note.endsWith("are not used: give -timeFormat"));
    graphSettings.timeColumn("made").timeFormat("dayFirst");
    assertThat(times(graphs("smiles,made / CC,03/04/2020")))
        .containsExactly("2020-04-03T00:00:00Z");
  }

  @Test
  void anSdfRecordNeedsNoVersionAndMayBeLongerThanTheSample() {
    String old = Samples.SDF_V2000.lines.replace("0999 V2000", "0999");
    assertThat(graphs(old))
        .extracting(Graph::toString, Graph::name)
        .containsExactly(tuple("C=C-O", "café"));
    String notes = "> <Remarks> / " + "words / ".repeat(600) + " / > <Activity>";
    assertThat(graphs(Samples.SDF_V2000.lines.replace("> <Activity>", notes)).get(0).classLabel())
        .isEqualTo("high");
  }

  @Test
  void aHeaderOfStarsIsARowOfWordsAboveNumbers() {
    graphSettings.format(GraphFormat.STARS).directed(true);
    assertThat(shapes(graphs("fan idol / 1 2"))).containsExactly("1 --> 2");
    assertThat(shapes(graphs("fan 7 / 1 2"))).containsExactly("fan --> 7", "1 --> 2");
    assertThat(shapes(graphs("0 idol / 1 2"))).containsExactly("0 --> idol", "1 --> 2");
  }

  @ParameterizedTest
  @CsvSource({"2 a / 1 b / 2 c", "10 a / 2 b / 10 c", "2 a / 10 b / 2 c", "b a / a b / b c"})
  void aSourceThatComesBackStillHasOneStar(String lines) {
    graphSettings.format(GraphFormat.STARS);
    assertThat(graphs(lines)).extracting(Graph::edgeCount).containsExactly(2, 1);
  }

  @Test
  void aRepeatedEdgeIsKeptOnceAndCounted() {
    String triangle = "t # 0 / v 0 a / v 1 b / v 2 c / e 0 1 / e 1 2 / e 2 0";
    assertThat(graphs(triangle + " / e 1 0").get(0).edgeCount()).isEqualTo(3);
    assertThat(notes).anyMatch(note -> note.endsWith("repeated edges, kept once: 1"));
  }

  @Test
  void aTuSetSaysWhatItLeavesOut() {
    file("S_graph_indicator.txt", text("1 / 1 / 2 / 2").getBytes(UTF_8));
    file("S_A.txt", text("1, 2 / 3, 4").getBytes(UTF_8));
    file("._S_A.txt", new byte[1]);
    GraphSource source = GraphFiles.open(folder.toString());
    source.next();
    assertThat(source.progress()).isEqualTo(0.5);
    assertThat(source.notes())
        .singleElement()
        .asString()
        .endsWith("without vertex labels, without edge labels");
    file("S_edge_attributes.txt", text("0.5 / 0.7").getBytes(UTF_8));
    assertThat(GraphFiles.open(folder.toString()).notes())
        .last()
        .asString()
        .contains("attributes are not used");
  }

  @Test
  void numbersAreReadAnywhereInALine() {
    String lines = "t # 0 / v 1000000001 a / v 1000000002 b / e 1000000001 1000000002";
    assertThat(shapes(graphs(lines))).containsExactly("a -- b");
  }

  @Test
  void aBrokenCommunityIsSkippedWithAWarning() {
    graphSettings.format(GraphFormat.COMMUNITIES);
    assertThat(graphs("a,b / \"c,d / e,,f")).extracting(Graph::vertexCount).containsExactly(2, 2);
    assertThat(warnings).singleElement().asString().contains("line 2");
    assertThat(notes.get(0)).contains("read as communities");
  }

  @Test
  void aHeaderInACommentNamesTheColumnsOfMolecules() {
    assertThat(graphs("#SMILES\tmass\tName / CCO\t46\tethanol").get(0).name()).isEqualTo("ethanol");
    assertThat(graphs("smiles name class / CCO ethanol 1").get(0).name()).isEqualTo("ethanol");
    graphSettings.format(GraphFormat.SMILES);
    assertRefused(() -> graphs("a,0,C1CC / b,1,C1CN"), "ring is never closed");
  }

  @Test
  void aDoubleSpacedGraphMayNumberItsVerticesFromZeroOrOne() {
    assertThat(shapes(graphs("v 0 a /  / v 1 b /  / e 0 1"))).containsExactly("a -- b");
    assertThat(shapes(graphs("v 1 a /  / v 2 b /  / e 1 2"))).containsExactly("a -- b");
    assertThat(graphs("v 2 a /  / v 3 b")).hasSize(2);
    assertThat(graphs("v 1 a / v 2 b / e 1 2 /  / v")).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("vertex number is missing");
  }

  @Test
  void aTuSetRefusesTheOptionsForMolecules() {
    file("S_graph_indicator.txt", text("1 / 1").getBytes(UTF_8));
    String edges = file("S_A.txt", text("1, 2").getBytes(UTF_8));
    assertRefused(() -> GraphFiles.open(edges, graphSettings.charges(true)), "-charges");
    assertThat(Stream.of(edges, "-").map(GraphFiles::isLive)).containsExactly(false, true);
  }
}
