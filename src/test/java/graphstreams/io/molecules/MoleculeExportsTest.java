package graphstreams.io.molecules;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import graphstreams.io.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Molecules as databases and toolkits write them. */
class MoleculeExportsTest extends FileCase {
  private static final String CHAIN =
      "BEGIN ATOM; 1 C 0 0 0 0; 2 C 0 0 0 0; 3 O 0 0 0 0; END ATOM; BEGIN BOND; 1 1 1 2; 2 1 2 3;"
          + " END BOND";

  private static String v3000(String table) {
    return "m /  /  /   0  0  0     0  0            999 V3000 / M  V30 BEGIN CTAB / M  V30 "
        + table.replace("; ", " / M  V30 ")
        + " / M  V30 END CTAB / M  END / $$$$";
  }

  @ParameterizedTest
  @CsvSource({
    "N->[Pt](<-N)(Cl)Cl, N[Pt](N)(Cl)Cl",
    "c1ccccn1->[Cu], C1:C:C:C:C:N:1-[Cu]",
    "C1=CC=CC=N1->[Cu], C1:C:C:C:C:N:1-[Cu]",
    "N->1CCN->[Ni]<-1, N1CCN[Ni]1",
    "C-1CCCCC/1, C1CCCCC1"
  })
  void aDativeBondIsSingleAndLeavesItsRingAromatic(String smiles, String same) {
    assertThat(Shapes.of(GraphFiles.smiles(smiles))).isEqualTo(Shapes.of(GraphFiles.smiles(same)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C[C@H](N)O |&1:1| one / C[C@H](O)CC |&1:1| two",
        "C[C@H](N)O |o1:1,2,r| one / CC(O)CC two",
        "CC(N)O |$;;_R1;$|\tone / CC(O)CC |(0,0,;1,1,)|\ttwo",
        "smiles,name / \"CC(N)O |a:1,2|\",one / CC(O)CC |^1:0|,two",
        "CC(N)O |one| x / CC(O)CC |two| y",
        "CC(N)O | one / CC(O)CC | two"
      })
  void anExtensionOfCxsmilesIsNoCell(String lines) {
    List<Graph> read = graphs(lines);
    assertThat(read).extracting(Graph::name).containsExactly("one", "two");
    assertThat(read).extracting(Graph::vertexCount).containsExactly(4, 5);
  }

  @Test
  void aPubChemAssayHasIdsOutcomesAndNoBadRecord() {
    graphSettings.strict(true);
    List<Graph> read =
        graphs(
            "PUBCHEM_RESULT_TAG,PUBCHEM_SID,PUBCHEM_CID,PUBCHEM_EXT_DATASOURCE_SMILES,"
                + "PUBCHEM_ACTIVITY_OUTCOME,Potency / RESULT_TYPE,,,,,FLOAT / RESULT_UNIT,,,,,MICROMOLAR"
                + " / 1,7,702,CCO,Inactive, / 2,8,241,c1ccccc1,Active,3");
    assertThat(read).extracting(Graph::name).containsExactly("702", "241");
    assertThat(read).extracting(Graph::classLabel).containsExactly("Inactive", "Active");
  }

  @Test
  void aChemblExportHasIdsAndPotencies() {
    List<Graph> read =
        graphs(
            "\"Molecule ChEMBL ID\";\"Molecule Name\";\"Smiles\";\"pChEMBL Value\";\"Value\""
                + " / \"CHEMBL545\";\"ALCOHOL\";\"CCO\";\"4.5\";\"31\" / \"CHEMBL9\";\"\";\"CCN\";\"7\";\"0.1\"");
    assertThat(read).extracting(Graph::name).containsExactly("CHEMBL545", "CHEMBL9");
    assertThat(read).extracting(Graph::classLabel).containsExactly("4.5", "7");
  }

  @Test
  void aHeaderNeedNotSaySmiles() {
    graphSettings.strict(true);
    assertThat(graphs("row,Structure (2D),Activity / r0,CCO,1 / r1,c1ccncc1,0"))
        .extracting(Graph::classLabel)
        .containsExactly("1", "0");
  }

  @Test
  void aBadDateCostsAMoleculeOnlyIfTimesWereAskedFor() {
    String lines = "smiles,date / CCO,2019-01-05 / CCN,soon / CCC,2021-02-03";
    assertThat(times(graphs(lines)))
        .containsExactly("2019-01-05T00:00:00Z", "null", "2021-02-03T00:00:00Z");
    assertThat(notes).anyMatch(note -> note.endsWith("kept without one: 1"));
    graphSettings.timeColumn("date");
    assertThat(graphs(lines)).hasSize(2);
  }

  @Test
  void pdbbindsShortAtomLinesAreRead() {
    List<Graph> read =
        graphs(
            "lig /  /  /   4  3  0  0  0  0  0  0  0  0999 V2000"
                + " /    -0.5000   10.0000    0.0000 Cl 0  0  0  1  0  1"
                + " /     0.0000    0.0000    0.0000  C 0  0  0  3  0  4"
                + " /     1.5000    0.0000    0.0000  C 0  0  0  3  0  4"
                + " /     2.2000    1.2000    0.0000  N 0  3  0  4  0  4"
                + " /   1  2  1  0  0  2 /   2  3  1  0  0  2 /   3  4  1  0  0  2 / M  END / $$$$");
    assertThat(read).extracting(Graph::smiles).containsExactly("ClCC[NH3+]");
  }

  @Test
  @Timeout(20)
  void aV3000TableMayHaveAnyNumbersBlocksAndLongLines() {
    String collection = "; BEGIN COLLECTION; MDLV30/STEABS ATOMS=(2 1,2); END COLLECTION";
    String sparse =
        "COUNTS 3 3 0 0 0; BEGIN ATOM; 2000000000 Pt 0 0 0 0; 7 N 0 0 0 0; 9 O 0 0 -; 0 0 CHG=-1;"
            + " END ATOM; BEGIN BOND; 1 9 7 2000000000; 2 1 9 2000000000; 3 10 7 9; END BOND";
    assertThat(graphs(v3000("COUNTS 3 2 0 0 0; " + CHAIN + collection) + " / " + v3000(sparse)))
        .extracting(Graph::smiles)
        .containsExactly("CCO", "[NH3][Pt][O-]");
  }

  @Test
  void aV3000TableIsHeldToItsCounts() {
    graphSettings.strict(true);
    assertRefused(() -> graphs(v3000("COUNTS 3 3 0 0 0; " + CHAIN)), "line 1", "2 bonds", "'3 3'");
    assertRefused(() -> graphs(v3000(CHAIN)), "no COUNTS");
    assertRefused(
        () -> graphs(v3000("COUNTS 3 2 0 0 0; " + CHAIN.replace("2 1 2 3", "2 1 2 4"))),
        "'2 1 2 4'");
  }
}
