package graphstreams.io.molecules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.FileCase;
import graphstreams.io.GraphFiles;
import graphstreams.io.Shapes;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.SDFWriter;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;

/** Every fifth example molecule, respelt by CDK, must give the graph that it gave before. */
class SpellingsTest extends FileCase {
  @ParameterizedTest
  @ValueSource(strings = {"example:nci.smi.gz", "example:wehi.csv.gz"})
  void kekuleAromaticAndSdfSpellingsAgree(String example) throws CDKException, IOException {
    var parser = new org.openscience.cdk.smiles.SmilesParser(SilentChemObjectBuilder.getInstance());
    MoleculeGraphs reader = new MoleculeGraphs(true, true, Spelling.NORMAL);
    List<Graph> inSdf = new ArrayList<>();
    StringWriter sdf = new StringWriter();
    try (SDFWriter writer = new SDFWriter(sdf)) {
      List<String> all = CdkAgreementTest.smilesOf(example);
      for (int i = 0; i < all.size(); i += 5) {
        Graph graph = reader.fromSmiles(all.get(i));
        if (reader.remarks().stream().anyMatch(remark -> !remark.contains("respelt"))) {
          continue;
        }
        IAtomContainer molecule = parser.parseSmiles(all.get(i));
        Cycles.markRingAtomsAndBonds(molecule);
        CdkDaylight.apply(molecule);
        for (int flavour : new int[] {SmiFlavor.Default, SmiFlavor.UseAromaticSymbols}) {
          String respelt = new SmilesGenerator(flavour).create(molecule);
          assertThat(Shapes.of(reader.fromSmiles(respelt)).equals(Shapes.of(graph)))
              .as("%s as %s", all.get(i), respelt)
              .isTrue();
        }
        if (i % 10 == 0) {
          writer.setAlwaysV3000(i % 20 == 0);
          writer.write(molecule);
          inSdf.add(graph);
        }
      }
    }
    graphSettings.charges(true).aromaticAtoms(true).strict(true);
    List<Graph> read =
        GraphFiles.open(file("a", sdf.toString().getBytes(UTF_8)), graphSettings).toList();
    assertThat(read).hasSameSizeAs(inSdf).hasSizeGreaterThan(490);
    for (int i = 0; i < read.size(); i++) {
      assertThat(Shapes.of(read.get(i))).as("%s", inSdf.get(i)).isEqualTo(Shapes.of(inSdf.get(i)));
      String whole = String.valueOf(read.get(i).smiles());
      assertThat(Shapes.of(reader.fromSmiles(whole))).as(whole).isEqualTo(Shapes.of(inSdf.get(i)));
    }
  }
}
