package graphstreams.io.molecules;

/**
 * Gives one spelling to the groups that are drawn both with a multiple bond and with charges.
 *
 * <ul>
 *   <li>Nitrogen never has five bonds, as in RDKit: nitro is {@code [N+](=O)[O-]}, an N-oxide
 *       {@code [n+][O-]}, an azide {@code N=[N+]=[N-]} and an isocyanide {@code [N+]#[C-]}.
 *   <li>A halogen among oxygens alone has charges, as in RDKit's perchlorate.
 *   <li>Any other heavy atom takes the double bond: {@code S=O}, {@code P=O}, {@code P=C}.
 * </ul>
 *
 * <p>Only written bonds count, never implied hydrogens, so a fragment of a normal form is left as
 * it is.
 */
final class NormalForm {
  private final Molecule molecule;
  private boolean changed;

  NormalForm(Molecule molecule) {
    this.molecule = molecule;
  }

  /** Respells a Kekulé form, or one whose aromatic bonds are marked; true if anything changed. */
  boolean apply() {
    Molecule m = molecule;
    changed = false;
    for (int atom = 0; atom < m.atoms; atom++) {
      if (m.element[atom] == Elements.C || (m.charge[atom] == 0 && m.valence[atom] < 3)) {
        continue;
      }
      switch (m.element[atom]) {
        case Elements.N -> nitrogen(atom);
        case Elements.P, Elements.S, Elements.AS, Elements.SE, Elements.SB, Elements.TE ->
            joinCharges(atom);
        case Elements.CL, Elements.BR, Elements.I -> halogen(atom);
        default -> {}
      }
    }
    return changed;
  }

  private void nitrogen(int atom) {
    Molecule m = molecule;
    if (m.charge[atom] == 1 && m.degree[atom] == 2) {
      cumulate(atom);
      nitrousOxide(atom);
    } else if (m.charge[atom] == 0 && m.valence[atom] >= 4 && bondOrders(atom) == 5) {
      int side = bestSide(atom, 0);
      if (side >= 0) {
        shift(side, -1);
      }
    } else if (m.charge[atom] == 0 && m.degree[atom] == 2 && m.valence[atom] == 3) {
      for (int side = m.firstSide[atom]; side >= 0; side = m.nextSide[side]) {
        if (m.order[side >> 1] == 2 && isCarbene(m.neighbour[side])) {
          m.order[side >> 1] = 3;
          m.charge[atom] = 1;
          m.charge[m.neighbour[side]] = -1;
          changed = true;
        }
      }
    }
  }

  /** Nitrous oxide is an N-oxide, also if it is spelt {@code [N-]=[N+]=O}. */
  private void nitrousOxide(int atom) {
    Molecule m = molecule;
    int oxygen = bestSide(atom, 0);
    int other = oxygen == m.firstSide[atom] ? m.nextSide[oxygen] : m.firstSide[atom];
    if (oxygen >= 0
        && m.element[m.neighbour[oxygen]] == Elements.O
        && m.order[other >> 1] == 2
        && m.charge[m.neighbour[other]] == -1) {
      shift(other, 1);
      shift(oxygen, -1);
    }
  }

  /** Turns {@code [N-][N+]#N} and {@code [C-][N+]#N} into the forms with two double bonds. */
  private void cumulate(int atom) {
    Molecule m = molecule;
    int first = m.firstSide[atom];
    int triple = m.order[first >> 1] == 3 ? first : m.nextSide[first];
    int single = triple == first ? m.nextSide[first] : first;
    int end = m.neighbour[triple];
    int anion = m.neighbour[single];
    if (m.order[triple >> 1] == 3
        && m.order[single >> 1] == 1
        && m.element[end] == Elements.N
        && m.charge[end] == 0
        && m.charge[anion] == -1
        && (m.element[anion] == Elements.N || m.element[anion] == Elements.C)) {
      shift(single, 1);
      shift(triple, -1);
    }
  }

  private void halogen(int atom) {
    Molecule m = molecule;
    // Iodine with less may be a fragment of an organic reagent, whose carbon is cut off.
    boolean oxoacid = m.valence[atom] + m.charge[atom] >= (m.element[atom] == Elements.I ? 5 : 3);
    for (int side = m.firstSide[atom]; side >= 0 && oxoacid; side = m.nextSide[side]) {
      oxoacid = m.element[m.neighbour[side]] == Elements.O;
    }
    if (!oxoacid) {
      joinCharges(atom);
    }
    for (int side = m.firstSide[atom]; side >= 0 && oxoacid; side = m.nextSide[side]) {
      if (m.order[side >> 1] == 2) {
        shift(side, -1);
      }
    }
  }

  private void joinCharges(int atom) {
    while (molecule.charge[atom] > 0) {
      int side = bestSide(atom, -1);
      if (side < 0) {
        return;
      }
      shift(side, 1);
    }
  }

  /**
   * The side to the neighbour that best holds a negative charge, or -1: along a multiple bond to an
   * uncharged atom, or along a single bond outside rings to one that has the charge.
   */
  private int bestSide(int atom, int charge) {
    Molecule m = molecule;
    int best = -1;
    int bestRank = 0;
    for (int side = m.firstSide[atom]; side >= 0; side = m.nextSide[side]) {
      int other = m.neighbour[side];
      int order = m.order[side >> 1];
      boolean fits = charge == 0 ? order > 1 : order == 1 && !m.inRing[side >> 1];
      int rank =
          switch (m.element[other]) {
            case Elements.O -> 7;
            case Elements.S -> 6;
            case Elements.SE -> 5;
            case Elements.N -> order == 3 ? 4 : m.inRing[side >> 1] ? 2 : 3;
            case Elements.C -> charge < 0 || m.degree[other] == 1 ? 1 : 0;
            default -> 0;
          };
      if (fits && m.charge[other] == charge && rank > bestRank) {
        best = side;
        bestRank = rank;
      }
    }
    return best;
  }

  /** Raises or lowers a bond, and moves the charge that this takes between its ends. */
  private void shift(int side, int by) {
    Molecule m = molecule;
    m.order[side >> 1] += by;
    m.charge[m.neighbour[side]] += by;
    m.charge[m.neighbour[side ^ 1]] -= by;
    changed = true;
  }

  private boolean isCarbene(int atom) {
    Molecule m = molecule;
    return m.element[atom] == Elements.C
        && m.degree[atom] == 1
        && m.hydrogens[atom] == 0
        && m.charge[atom] == 0;
  }

  /** Two bonds that are marked as aromatic count as three. */
  private int bondOrders(int atom) {
    Molecule m = molecule;
    int sum = 0;
    int aromatic = 0;
    for (int side = m.firstSide[atom]; side >= 0; side = m.nextSide[side]) {
      sum += m.order[side >> 1];
      aromatic += m.aromatic[side >> 1] ? 1 : 0;
    }
    return sum + aromatic / 2;
  }
}
