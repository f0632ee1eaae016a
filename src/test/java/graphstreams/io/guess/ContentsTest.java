package graphstreams.io.guess;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.io.EdgeFiles;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import graphstreams.io.Samples;
import graphstreams.io.molecules.MoleculeColumns;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.molecules.MoleculePreview.Column;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentsTest extends FileCase {
  @ParameterizedTest
  @CsvSource({
    "SMILES_TABLE, SMILES", "SDF_V3000, SDF", "GSPAN, GSPAN", "NEL, NEL",
        "COMMUNITIES, COMMUNITIES",
    "GIN, GIN", "GRAPHML, GRAPHML", "GEXF, GEXF", "PAJEK, PAJEK", "MATRIX_MARKET, MTX",
    "JSON_MOLECULES, SMILES", "EDGES, TABLE", "KONECT, TABLE", "STARS, TABLE"
  })
  void tellsEachFormat(Samples sample, FileKind kind) {
    assertThat(Contents.of(file(sample.lines)).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # made by hand / @<TRIPOS>MOLECULE / m / 1 Cl 0 0 0          | mol2
          HEADER    HYDROLASE  01-JAN-99 / ATOM      1  N   ALA A   1  | PDB
          $RXN /  /  /  /   1  1 / $MOL / M  END                       | reactions
          graph [ /   node [ /     id 1 /   ] / ]                      | GML
          digraph calls { /   a -> b / }                               | DOT
          <!DOCTYPE html> / <html lang="en">                           | web page
          <?xml version="1.0"?> / <cml> / </cml>                       | XML
          {"nodes": [{"id": 1}], "links": [{"source": 1, "target": 1}]} | jq -c '.links[]'
          version https://git-lfs.github.com/spec/v1 / size 12         | Git LFS
          """)
  void everyReaderRefusesAnotherFormatByItsName(String lines, String name) {
    String file = file(lines);
    assertRefused(() -> Contents.of(file), name);
    assertRefused(() -> GraphFiles.read(file), name);
    assertRefused(() -> EdgeFiles.read(file, edgeSettings.columns("1,2")), name);
  }

  @ParameterizedTest
  @CsvSource({"GRAPHML, GraphML", "GEXF, XML", "PAJEK, Pajek", "MATRIX_MARKET, Matrix Market"})
  void aGraphFileIsNoEdgeListEvenWithColumns(Samples sample, String name) {
    edgeSettings.columns("1,2");
    assertRefused(() -> edges(sample.lines), name, "read it with -f");
  }

  @Test
  void otherNotationsOfMoleculesAreNamed() {
    assertRefused(
        () -> graphs("name,inchi / water,InChI=1S/H2O/h1H2 / methane,InChI=1S/CH4/h1H4"),
        "InChI, which");
    assertRefused(() -> graphs("smiles,y / CCO>>CC=O,1 / CCN>[Pd]>CC=N,0"), "reaction SMILES");
    assertRefused(() -> graphs("id,rxn / 1,CCO>>CC=O / 2,CCN>>CC=N"), "reaction SMILES");
    assertRefused(
        () -> graphs("cid,outcome,score / 7,Active,40 / 9,Inactive,0"), "no column holds SMILES");
  }

  @Test
  void aBinaryFormatIsNamedButAGeneIsNoParquet() {
    byte[] oldExcel = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0};
    assertRefused(() -> Contents.of(file("a", oldExcel)), "xls", "save it as xlsx");
    byte[] feather = "ARROW1\0\0".getBytes(StandardCharsets.UTF_8);
    assertRefused(() -> Contents.of(file("a", feather)), "Feather");
    assertThat(shapes(edges("PAR1,F2,1 / F2,F5,2"))).containsExactly("F2 -- PAR1", "F2 -- F5");
  }

  @Test
  void aPreviewFindsClassesAndMeasuresBeyondTheFirstRows() {
    StringBuilder lines = new StringBuilder(",mol_id,smiles,toxic,log S,assay id,lab");
    for (int i = 0; i < 1000; i++) {
      lines.append(
          " / %d,m%d,CCO,%s,-%d.5,%d,x"
              .formatted(i, i, i < 990 ? "0" : i < 998 ? "1" : "NA", i % 50, i * 7));
    }
    MoleculePreview preview = Contents.of(file(lines.toString())).preview();
    assertThat(preview.chosen()).isEqualTo(new MoleculeColumns(2, 1, -1, -1));
    assertThat(preview.titles()).startsWith("1", "mol_id");
    assertThat(preview.rows().get(1)).containsExactly("1", "m1", "CCO", "0", "-1.5", "7", "x");
    assertThat(preview.classes())
        .containsExactly(new Column(3, "toxic", "toxic", 998, Map.of("0", 990L, "1", 8L)));
    assertThat(preview.measures()).extracting(Column::option).containsExactly("log S");
  }

  @Test
  void theDataItemsOfSdfAreColumns() {
    String record = Samples.SDF_V2000.lines + " / ";
    MoleculePreview preview =
        Contents.of(file(record.repeat(3) + record.replace("high", "low"))).preview();
    assertThat(preview.chosen().classLabel()).isZero();
    assertThat(preview.classes())
        .containsExactly(new Column(0, "Activity", "Activity", 4, Map.of("high", 3L, "low", 1L)));
  }
}
