package graphstreams.io.molecules;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;

/** Writes a molecule as SMILES that other programs read: with its charges and hydrogens. */
final class WholeSmiles {
  private static final String[] BONDS = {":", "", "=", "#", "$"};

  private WholeSmiles() {}

  /**
   * The text has no isotopes or stereo marks, and a dative bond is a single one.
   *
   * @param kekule whether the orders of the aromatic bonds are known
   */
  static String of(Molecule m, boolean kekule) {
    int[] hydrogens = new int[m.atoms];
    int[] bonds = new int[m.atoms];
    boolean[] small = new boolean[m.atoms];
    for (int side = 0; side < 2 * m.bonds; side++) {
      int atom = m.neighbour[side];
      boolean toHydrogen = isFolded(m, m.neighbour[side ^ 1]);
      hydrogens[atom] += toHydrogen ? 1 : 0;
      bonds[atom] += toHydrogen ? 0 : m.order[side >> 1];
      small[atom] |= !kekule && m.aromatic[side >> 1];
    }
    for (int end = 0; end < 2 * m.datives; end++) {
      bonds[m.dativeEnds[end]] += Molecule.MAX_ATOMS;
    }
    GraphBuilder text = Graph.builder(Graph.Kind.MOLECULE);
    int[] vertex = new int[m.atoms];
    for (int atom = 0; atom < m.atoms; atom++) {
      vertex[atom] =
          isFolded(m, atom)
              ? -1
              : text.addVertex(
                  label(m, atom, small[atom], m.hydrogens[atom] + hydrogens[atom], bonds[atom]));
    }
    for (int bond = 0; bond < m.bonds; bond++) {
      int from = m.from(bond);
      int to = m.to(bond);
      if (vertex[from] >= 0 && vertex[to] >= 0) {
        int order = !kekule && m.aromatic[bond] ? 0 : m.order[bond];
        text.addEdge(
            vertex[from], vertex[to], order == 1 && small[from] && small[to] ? "-" : BONDS[order]);
      }
    }
    m.addDatives(text, vertex, "");
    return text.build().toString();
  }

  /** Whether an atom is a hydrogen that is written as a count on its neighbour. */
  private static boolean isFolded(Molecule m, int atom) {
    return m.element[atom] == Elements.H
        && m.degree[atom] == 1
        && m.element[m.neighbour[m.firstSide[atom]]] != Elements.H;
  }

  /** The symbol alone at the usual valence, and otherwise what goes between the square brackets. */
  private static String label(Molecule m, int atom, boolean small, int hydrogens, int bonds) {
    String symbol = Elements.label(m.element[atom], small, 0);
    int valence = bonds + hydrogens;
    boolean usual =
        switch (m.element[atom]) {
          case Elements.C -> valence == 4;
          case Elements.B, Elements.N -> valence == 3;
          case Elements.P -> valence == 3 || (valence == 5 && hydrogens == 0);
          case Elements.O -> valence == 2;
          case Elements.S -> valence == 2 || ((valence == 4 || valence == 6) && hydrogens == 0);
          case Elements.F, Elements.CL, Elements.BR, Elements.I -> valence == 1;
          default -> hydrogens == 0;
        };
    if (m.charge[atom] == 0 && (small ? hydrogens == 0 || m.element[atom] == Elements.C : usual)) {
      return symbol;
    }
    String charge = Elements.label(0, false, m.charge[atom]).substring(1);
    String count = hydrogens == 1 ? "H" : hydrogens > 1 || charge.isEmpty() ? "H" + hydrogens : "";
    return symbol + count + charge;
  }
}
