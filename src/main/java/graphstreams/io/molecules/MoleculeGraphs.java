package graphstreams.io.molecules;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.text.BadRecord;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns molecules into graphs, so that every spelling of one molecule gives the same graph: first
 * the Kekulé form, then the {@link NormalForm}, then Daylight aromaticity, then labels without the
 * hydrogens. Not thread-safe.
 */
@Internal
public final class MoleculeGraphs {
  private static final String RESPELT =
      "molecules whose nitro, N-oxide, azide, sulfoxide or like groups were respelt (-asWritten"
          + " keeps them)";

  private static final String[] BOND_LABELS = {":", "-", "=", "#", "$"};

  private final Molecule molecule = new Molecule();
  private final SmilesParser parser = new SmilesParser(molecule);
  private final Kekule kekule = new Kekule(molecule);
  private final NormalForm normalForm = new NormalForm(molecule);
  private final Daylight daylight = new Daylight(molecule);
  private final GraphBuilder builder = Graph.builder(Graph.Kind.MOLECULE);
  private final boolean charges;
  private final boolean aromaticAtoms;
  private final Spelling spelling;
  private final List<String> remarks = new ArrayList<>();
  private int[] vertexOf = new int[0];
  private boolean hasKekuleForm;

  /** A reader that labels atoms by their element alone. */
  public MoleculeGraphs() {
    this(false, false, Spelling.NORMAL);
  }

  MoleculeGraphs(boolean charges, boolean aromaticAtoms, Spelling spelling) {
    this.charges = charges;
    this.aromaticAtoms = aromaticAtoms;
    this.spelling = spelling;
  }

  public Graph fromSmiles(String smiles) {
    parser.parse(smiles);
    return toGraph();
  }

  /** An empty molecule, to be filled before {@link #toGraph}. */
  Molecule start() {
    molecule.clear();
    return molecule;
  }

  Graph toGraph() {
    Molecule m = molecule;
    remarks.clear();
    if (m.datives > 0 && spelling == Spelling.FIRST_RELEASE) {
      throw new BadRecord("the release that began this run read no dative bonds");
    }
    m.findRings();
    m.implyHydrogens();
    hasKekuleForm =
        !m.literal && (!m.hasAromaticAtoms || (!hasAromaticChainBond() && kekule.assign()));
    if (!hasKekuleForm) {
      keepAsWritten();
      if (!m.literal) {
        remark("molecules with no Kekulé form, kept as written");
      }
    }
    if (spelling == Spelling.NORMAL && normalForm.apply()) {
      remark(RESPELT);
    }
    if (hasKekuleForm && m.mayHaveRings && !daylight.perceive()) {
      remark("molecules with too many rings to test the longest for aromaticity");
    }
    return labelled();
  }

  /** The last molecule as {@link WholeSmiles} writes it. */
  String wholeSmiles() {
    return WholeSmiles.of(molecule, hasKekuleForm);
  }

  /** Adds something unusual about the last molecule, worded to be counted. */
  void remark(String what) {
    remarks.add(what);
  }

  List<String> remarks() {
    return remarks.isEmpty() ? List.of() : List.copyOf(remarks);
  }

  private boolean hasAromaticChainBond() {
    for (int bond = 0; bond < molecule.bonds; bond++) {
      if (molecule.written[bond] == Molecule.AROMATIC && !molecule.inRing[bond]) {
        return true;
      }
    }
    return false;
  }

  private void keepAsWritten() {
    Molecule m = molecule;
    for (int bond = 0; bond < m.bonds; bond++) {
      boolean unmarked =
          m.written[bond] == Molecule.UNMARKED || m.written[bond] == Molecule.DIRECTIONAL;
      boolean between = m.writtenAromatic[m.from(bond)] && m.writtenAromatic[m.to(bond)];
      m.aromatic[bond] =
          m.written[bond] == Molecule.AROMATIC || (unmarked && between && m.inRing[bond]);
    }
  }

  private Graph labelled() {
    Molecule m = molecule;
    if (vertexOf.length < m.atoms) {
      vertexOf = new int[m.element.length];
    }
    builder.clear();
    for (int atom = 0; atom < m.atoms; atom++) {
      if (m.element[atom] == Elements.H) {
        vertexOf[atom] = -1;
      } else {
        boolean small = aromaticAtoms && isAromatic(atom);
        vertexOf[atom] =
            builder.addVertex(Elements.label(m.element[atom], small, charges ? m.charge[atom] : 0));
      }
    }
    for (int bond = 0; bond < m.bonds; bond++) {
      int from = vertexOf[m.from(bond)];
      int to = vertexOf[m.to(bond)];
      if (from >= 0 && to >= 0) {
        builder.addEdge(from, to, BOND_LABELS[m.aromatic[bond] ? 0 : m.order[bond]]);
      }
    }
    m.addDatives(builder, vertexOf, BOND_LABELS[1]);
    return builder.build();
  }

  private boolean isAromatic(int atom) {
    for (int side = molecule.firstSide[atom]; side >= 0; side = molecule.nextSide[side]) {
      if (molecule.aromatic[side >> 1]) {
        return true;
      }
    }
    return false;
  }
}
