package graphstreams.io.molecules;

/**
 * Finds aromatic bonds by the Daylight model as CDK 2.12's {@code ElectronDonation.daylight()}
 * defines it: a bond is aromatic if it lies on any cycle, the rim of fused rings included, whose
 * atoms give 4n + 2 electrons.
 *
 * <p>Short cycles are tried first and settle almost every bond. The search for long ones is
 * exponential in cages, so it has a budget, as CDK's has.
 */
final class Daylight {
  private static final int NONE = -1;
  private static final int UNKNOWN = -2;
  private static final int[] CYCLE_LENGTHS = {6, 10, 500};
  private static final int BUDGET = 1 << 21;

  private final Molecule molecule;
  private int[] electrons = new int[0];

  /** How many of an atom's bonds may still be on an aromatic cycle. */
  private int[] openBonds = new int[0];

  private boolean[] onPath = new boolean[0];
  private boolean[] open = new boolean[0];
  private int goal;
  private int steps;
  private boolean cutShort;

  Daylight(Molecule molecule) {
    this.molecule = molecule;
  }

  /** Marks the aromatic bonds of a Kekulé form; false if some long cycles were not tried. */
  boolean perceive() {
    Molecule m = molecule;
    if (electrons.length < m.atoms || open.length < m.bonds) {
      electrons = new int[m.element.length];
      openBonds = new int[m.element.length];
      onPath = new boolean[m.element.length];
      open = new boolean[m.order.length];
    }
    for (int atom = 0; atom < m.atoms; atom++) {
      electrons[atom] = UNKNOWN;
      openBonds[atom] = 0;
    }
    for (int bond = 0; bond < m.bonds; bond++) {
      open[bond] = m.inRing[bond] && givesElectrons(m.from(bond)) && givesElectrons(m.to(bond));
      if (open[bond]) {
        openBonds[m.from(bond)]++;
        openBonds[m.to(bond)]++;
      }
    }
    for (int atom = 0; atom < m.atoms; atom++) {
      closeDeadEnd(atom);
    }
    for (int length : CYCLE_LENGTHS) {
      if (settleBonds(length)) {
        return true;
      }
    }
    return false;
  }

  private boolean givesElectrons(int atom) {
    if (electrons[atom] == UNKNOWN) {
      electrons[atom] = electronsOf(atom);
    }
    return electrons[atom] >= 0;
  }

  private boolean settleBonds(int longest) {
    Molecule m = molecule;
    boolean settled = true;
    steps = 0;
    for (int bond = 0; bond < m.bonds; bond++) {
      if (open[bond] && !m.aromatic[bond]) {
        goal = m.from(bond);
        cutShort = false;
        if (extend(2 * bond, electrons[goal], longest - 1)) {
          m.aromatic[bond] = true;
        } else if (cutShort) {
          settled = false;
        } else {
          close(bond);
          closeDeadEnd(m.from(bond));
          closeDeadEnd(m.to(bond));
        }
      }
    }
    return settled;
  }

  /** Follows a side, and marks the rest of the path if it leads round to the goal. */
  private boolean extend(int cameBy, int sumBefore, int atomsLeft) {
    if (atomsLeft == 0 || steps == BUDGET) {
      cutShort = true;
      return false;
    }
    steps++;
    Molecule m = molecule;
    int atom = m.neighbour[cameBy];
    int sum = sumBefore + electrons[atom];
    boolean found = false;
    onPath[atom] = true;
    for (int side = m.firstSide[atom]; side >= 0 && !found; side = m.nextSide[side]) {
      int next = m.neighbour[side];
      if (open[side >> 1] && side != (cameBy ^ 1) && !onPath[next]) {
        found = next == goal ? sum % 4 == 2 : extend(side, sum, atomsLeft - 1);
        m.aromatic[side >> 1] |= found;
      }
    }
    onPath[atom] = false;
    return found;
  }

  private void closeDeadEnd(int start) {
    int atom = start;
    while (openBonds[atom] == 1) {
      int side = molecule.firstSide[atom];
      while (!open[side >> 1]) {
        side = molecule.nextSide[side];
      }
      close(side >> 1);
      atom = molecule.neighbour[side];
    }
  }

  private void close(int bond) {
    open[bond] = false;
    openBonds[molecule.from(bond)]--;
    openBonds[molecule.to(bond)]--;
  }

  /** What an atom gives to a ring's pi system, or {@code NONE} if it cannot be part of one. */
  private int electronsOf(int atom) {
    Molecule m = molecule;
    int neighbours = m.degree[atom] + m.hydrogens[atom];
    if (neighbours > 3 || m.degree[atom] < 2) {
      return NONE;
    }
    int ringDoubles = 0;
    int outside = NONE;
    int valence = m.hydrogens[atom];
    for (int side = m.firstSide[atom]; side >= 0; side = m.nextSide[side]) {
      int order = m.order[side >> 1];
      valence += order;
      if (order == 2 && m.inRing[side >> 1]) {
        ringDoubles++;
      } else if (order == 2) {
        outside = m.element[m.neighbour[side]];
      }
    }
    int element = m.element[atom];
    int charge = m.charge[atom];
    if (ringDoubles > 1 || !hasUsualValence(element, charge, valence)) {
      return NONE;
    } else if (outside != NONE) {
      return withOuterDouble(element, charge, outside, ringDoubles);
    } else if (ringDoubles == 1) {
      return element == Elements.AS ? NONE : 1;
    } else if (charge > 0) {
      return element == Elements.C ? 0 : NONE;
    }
    boolean lonePair = outerElectrons(element) - charge - valence >= 2;
    return lonePair ? 2 : NONE;
  }

  private static int withOuterDouble(int element, int charge, int outside, int ringDoubles) {
    boolean oxide = charge == 0 && outside == Elements.O;
    return switch (element) {
      case Elements.C -> outside == Elements.C ? 1 : 0;
      case Elements.N, Elements.P -> charge == 1 || (oxide && ringDoubles == 1) ? 1 : NONE;
      case Elements.S -> oxide ? 2 : NONE;
      default -> NONE;
    };
  }

  /** Only these elements can be aromatic, and no radical can. */
  private static boolean hasUsualValence(int element, int charge, int valence) {
    return switch (element) {
      case Elements.C -> Math.abs(charge) <= 1 && valence == 4 - Math.abs(charge);
      case Elements.N, Elements.P, Elements.AS ->
          (Math.abs(charge) <= 1 && valence == 3 + charge)
              || (element == Elements.N && charge == 0 && valence == 5);
      case Elements.O, Elements.S, Elements.SE ->
          (charge == 1 && valence == 3)
              || (charge == 0 && (element == Elements.O ? valence == 2 : valence % 2 == 0));
      default -> false;
    };
  }

  private static int outerElectrons(int element) {
    return switch (element) {
      case Elements.C -> 4;
      case Elements.N, Elements.P, Elements.AS -> 5;
      default -> 6;
    };
  }
}
