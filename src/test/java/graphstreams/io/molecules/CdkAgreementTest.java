package graphstreams.io.molecules;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Lines;
import graphstreams.io.text.TableLayout;
import graphstreams.testing.Needs;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Our parser and aromaticity against CDK's, atom by atom and bond by bond, on real molecules. */
class CdkAgreementTest {
  private final org.openscience.cdk.smiles.SmilesParser cdk =
      new org.openscience.cdk.smiles.SmilesParser(SilentChemObjectBuilder.getInstance());

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "example:nci.smi.gz, 4999",
    "example:wehi.csv.gz, 10000",
    "HIV.csv.gz, 41127",
    "ESOL_delaney-processed.csv, 1128",
    "PTC_pn_MR.smi, 344",
    "aqsoldb.csv.gz, 9982",
    "bradley_melting_point.csv.gz, 28645",
    "zinc_valid.smi.gz, 24445"
  })
  void everyMoleculeIsAsCdkReadsIt(String name, int count) {
    List<String> molecules = smilesOf(name);
    assertThat(molecules).hasSize(count);
    assertThat(differing(molecules)).isEmpty();
  }

  @Test
  void soIsEveryRingWithOneUnusualAtom() {
    String atoms =
        "C [CH+] [CH-] [CH] [C] [C+] [C-] C(=O) C(=C) N [N] [N-] [NH+] [NH2+] N(=O) [N+](=O) [N+]([O-]) P P(=O)"
            + " [PH+] O [O+] [OH+] S [S+] S(=O) S(=C) S(=O)(=O) [S+](=O) [Se] [Te] [As] [AsH] B [BH-] [SiH]";
    String aromatic =
        "c [c+] [c-] [cH-] [cH+] n [nH] [n-] [nH+] o [o+] s [s+] p [se] [te] [te+] b [siH]";
    List<String> molecules = new ArrayList<>();
    for (String atom : atoms.split(" ", -1)) {
      Stream.of("C1=CC=CX1", "C1=CC=CX=C1", "C1=CC=CC=CX1")
          .forEach(ring -> molecules.add(ring.replace("X", atom)));
    }
    for (String atom : aromatic.split(" ", -1)) {
      Stream.of("c1cccX1", "c1ccccX1", "c1cccccX1")
          .forEach(ring -> molecules.add(ring.replace("X", atom)));
    }
    assertThat(differing(molecules)).isEmpty();
  }

  private List<String> differing(List<String> molecules) {
    MoleculeGraphs ours = new MoleculeGraphs(true, true, Spelling.AS_WRITTEN);
    List<String> differing = new ArrayList<>();
    for (String smiles : molecules) {
      List<Object> found;
      try {
        Graph graph = ours.fromSmiles(smiles);
        found = ours.remarks().isEmpty() ? parts(graph) : List.of();
      } catch (BadRecord e) {
        found = List.of();
      }
      if (!found.equals(byCdk(smiles))) {
        differing.add(smiles);
      }
    }
    return differing;
  }

  static List<String> smilesOf(String name) {
    String file =
        name.startsWith("example:") ? name : Needs.sharedData("graphs/smiles/" + name).toString();
    List<String> molecules = new ArrayList<>();
    try (Lines lines = new Lines(file)) {
      SmilesTable layout = lines.decide(sample -> SmilesTable.find(file, sample, ""));
      Cells cells = new Cells(layout.table().separator());
      TableLayout table = layout.table();
      for (String row = table.nextRow(lines); row != null; row = table.nextRow(lines)) {
        if (lines.number() > layout.table().headLines()) {
          cells.splitOrFail(row);
          molecules.add(cells.get(layout.column()));
        }
      }
    }
    return molecules;
  }

  /** The atoms in order and then the bonds; nothing if CDK finds no Kekulé form or a fault. */
  private List<Object> byCdk(String smiles) {
    IAtomContainer molecule;
    try {
      molecule = cdk.parseSmiles(smiles);
    } catch (InvalidSmilesException e) {
      return List.of();
    }
    Cycles.markRingAtomsAndBonds(molecule);
    CdkDaylight.apply(molecule);
    var graph = Graph.builder(Graph.Kind.MOLECULE);
    int[] vertex = new int[molecule.getAtomCount()];
    for (IAtom atom : molecule.atoms()) {
      int element = atom.getAtomicNumber();
      String label = Elements.label(element, atom.isAromatic(), atom.getFormalCharge());
      vertex[atom.getIndex()] = element == 1 ? -1 : graph.addVertex(label);
    }
    for (IBond bond : molecule.bonds()) {
      int from = vertex[bond.getBegin().getIndex()];
      int to = vertex[bond.getEnd().getIndex()];
      int order = bond.isAromatic() ? 0 : bond.getOrder().numeric();
      if (from >= 0 && to >= 0) {
        graph.addEdge(from, to, ":-=#$".substring(order, order + 1));
      }
    }
    return parts(graph.build());
  }

  private static List<Object> parts(Graph graph) {
    String[] atoms = new String[graph.vertexCount()];
    Arrays.setAll(atoms, graph::vertexLabel);
    long[] bonds = new long[graph.edgeCount()];
    for (int e = 0; e < bonds.length; e++) {
      long low = Math.min(graph.source(e), graph.target(e));
      long high = Math.max(graph.source(e), graph.target(e));
      bonds[e] = (low << 32) | (high << 8) | graph.edgeLabel(e).charAt(0);
    }
    Arrays.sort(bonds);
    return List.of(List.of(atoms), LongBuffer.wrap(bonds));
  }
}
