package graphstreams.io.molecules;

import graphstreams.graph.GraphBuilder;
import graphstreams.io.text.BadRecord;
import java.util.Arrays;

/**
 * A molecule as it was written, in flat arrays that are used again for the next one. Bond {@code b}
 * has the two sides {@code 2b} and {@code 2b + 1}; each atom has a list of the sides that leave it.
 */
final class Molecule {
  static final int MAX_ATOMS = 100_000;

  /** A hydrogen count that follows from the atom's usual valence. */
  static final int IMPLIED = -1;

  /** A bond without a symbol. Orders 1 to 4 stand for themselves. */
  static final int UNMARKED = 0;

  /** A bond that is written as aromatic. */
  static final int AROMATIC = 5;

  /** A single bond with a cis or trans mark, which may stand inside an aromatic ring. */
  static final int DIRECTIONAL = 6;

  /** A bond to which one atom gives both electrons. It counts for no valence and no ring. */
  static final int DATIVE = 7;

  int atoms;
  int[] element = new int[64];
  int[] charge = new int[64];
  int[] hydrogens = new int[64];
  int[] degree = new int[64];

  /** The sum of the orders of an atom's bonds. */
  int[] valence = new int[64];

  boolean[] writtenAromatic = new boolean[64];

  /** An atom's first side, or -1. */
  int[] firstSide = new int[64];

  int bonds;
  int[] written = new int[64];
  int[] order = new int[64];
  boolean[] inRing = new boolean[64];
  boolean[] aromatic = new boolean[64];

  /** The atom that a side leads to. */
  int[] neighbour = new int[128];

  /** The next side of the same atom, or -1. */
  int[] nextSide = new int[128];

  /** The dative bonds, which are kept apart from the others. */
  int datives;

  int[] dativeEnds = new int[8];

  boolean hasAromaticAtoms;

  /** Whether the aromatic bonds are to be kept as written, like those of a mined fragment. */
  boolean literal;

  /** False if the bonds are known to form no ring. */
  boolean mayHaveRings;

  private int[] lastSide = new int[64];
  private int[] depth = new int[64];
  private int[] reach = new int[64];
  private int[] cameBy = new int[64];

  void clear() {
    atoms = 0;
    bonds = 0;
    datives = 0;
    hasAromaticAtoms = false;
    literal = false;
    mayHaveRings = false;
  }

  int addAtom(int atomicNumber, boolean isAromatic, int formalCharge, int hydrogenCount) {
    if (atoms == element.length || atoms == MAX_ATOMS) {
      growAtoms();
    }
    element[atoms] = atomicNumber;
    writtenAromatic[atoms] = isAromatic;
    charge[atoms] = formalCharge;
    hydrogens[atoms] = hydrogenCount;
    degree[atoms] = 0;
    valence[atoms] = 0;
    firstSide[atoms] = -1;
    hasAromaticAtoms |= isAromatic;
    return atoms++;
  }

  void addBond(int from, int to, int kind) {
    if (kind == DATIVE) {
      addDative(from, to);
      return;
    }
    if (bonds == written.length) {
      growBonds();
    }
    written[bonds] = kind;
    order[bonds] = kind == UNMARKED || kind >= AROMATIC ? 1 : kind;
    inRing[bonds] = false;
    aromatic[bonds] = false;
    addSide(2 * bonds, from, to);
    addSide(2 * bonds + 1, to, from);
    bonds++;
  }

  /** Adds a bond that may close a ring. */
  void addCheckedBond(int from, int to, int kind) {
    if (from == to) {
      throw new BadRecord("an atom is bonded to itself");
    }
    int lesser = degree[from] < degree[to] ? from : to;
    for (int side = firstSide[lesser]; side >= 0; side = nextSide[side]) {
      if (neighbour[side] == from + to - lesser) {
        throw new BadRecord("two atoms are bonded twice");
      }
    }
    mayHaveRings = true;
    addBond(from, to, kind);
  }

  /** Adds the dative bonds to a graph in which an atom is the given vertex, or -1 for none. */
  void addDatives(GraphBuilder graph, int[] vertexOf, String label) {
    for (int end = 0; end < 2 * datives; end += 2) {
      int from = vertexOf[dativeEnds[end]];
      int to = vertexOf[dativeEnds[end + 1]];
      if (from >= 0 && to >= 0) {
        graph.addEdge(from, to, label);
      }
    }
  }

  int from(int bond) {
    return neighbour[2 * bond + 1];
  }

  int to(int bond) {
    return neighbour[2 * bond];
  }

  /** Marks the bonds that lie in a ring: all but the bridges, found by depth-first search. */
  void findRings() {
    if (!mayHaveRings) {
      return;
    }
    int[] pending = lastSide;
    System.arraycopy(firstSide, 0, pending, 0, atoms);
    Arrays.fill(depth, 0, atoms, 0);
    for (int root = 0; root < atoms; root++) {
      if (depth[root] == 0) {
        depth[root] = 1;
        reach[root] = 1;
        cameBy[root] = -1;
        searchFrom(root, pending);
      }
    }
  }

  private void searchFrom(int root, int[] pending) {
    int atom = root;
    while (atom != root || pending[atom] >= 0) {
      int side = pending[atom];
      if (side < 0) {
        int parent = neighbour[cameBy[atom] ^ 1];
        inRing[cameBy[atom] >> 1] = reach[atom] < depth[atom];
        reach[parent] = Math.min(reach[parent], reach[atom]);
        atom = parent;
        continue;
      }
      pending[atom] = nextSide[side];
      int next = neighbour[side];
      if (depth[next] == 0) {
        depth[next] = depth[atom] + 1;
        reach[next] = depth[next];
        cameBy[next] = side;
        atom = next;
      } else if ((side ^ 1) != cameBy[atom]) {
        inRing[side >> 1] = true;
        reach[atom] = Math.min(reach[atom], depth[next]);
      }
    }
  }

  /** Counts the hydrogens that were left out, by the valences of the SMILES organic subset. */
  void implyHydrogens() {
    for (int atom = 0; atom < atoms; atom++) {
      if (hydrogens[atom] == IMPLIED) {
        int used = charge[atom] == 0 ? valence[atom] : valence[atom] - addedBonds(atom);
        int usual =
            switch (element[atom]) {
              case Elements.C -> 4;
              case Elements.B -> 3;
              case Elements.N, Elements.P -> used <= 3 || writtenAromatic[atom] ? 3 : 5;
              case Elements.O -> 2;
              case Elements.S -> used <= 2 || writtenAromatic[atom] ? 2 : used <= 4 ? 4 : 6;
              default -> 0;
            };
        int unwrittenDouble = writtenAromatic[atom] && valence[atom] == degree[atom] ? 1 : 0;
        hydrogens[atom] = usual == 0 ? 0 : Math.max(0, usual - used - unwrittenDouble);
      }
    }
  }

  /** How many more bonds an atom makes for its charge: N+ and B- have four, and C+ three. */
  private int addedBonds(int atom) {
    return switch (element[atom]) {
      case Elements.C -> -Math.abs(charge[atom]);
      case Elements.B -> -charge[atom];
      default -> charge[atom];
    };
  }

  private void addDative(int from, int to) {
    if (2 * datives == dativeEnds.length) {
      dativeEnds = Arrays.copyOf(dativeEnds, 4 * datives);
    }
    dativeEnds[2 * datives] = from;
    dativeEnds[2 * datives++ + 1] = to;
  }

  private void addSide(int side, int atom, int other) {
    neighbour[side] = other;
    nextSide[side] = -1;
    if (firstSide[atom] < 0) {
      firstSide[atom] = side;
    } else {
      nextSide[lastSide[atom]] = side;
    }
    lastSide[atom] = side;
    degree[atom]++;
    valence[atom] += order[bonds];
  }

  private void growAtoms() {
    if (atoms == MAX_ATOMS) {
      throw new BadRecord("the molecule has more than the limit of 100,000 atoms");
    }
    int size = 2 * atoms;
    element = Arrays.copyOf(element, size);
    charge = Arrays.copyOf(charge, size);
    hydrogens = Arrays.copyOf(hydrogens, size);
    degree = Arrays.copyOf(degree, size);
    valence = Arrays.copyOf(valence, size);
    writtenAromatic = Arrays.copyOf(writtenAromatic, size);
    firstSide = Arrays.copyOf(firstSide, size);
    lastSide = Arrays.copyOf(lastSide, size);
    depth = new int[size];
    reach = new int[size];
    cameBy = new int[size];
  }

  private void growBonds() {
    if (bonds > 2 * MAX_ATOMS) {
      throw new BadRecord("the molecule has too many bonds");
    }
    int size = 2 * bonds;
    written = Arrays.copyOf(written, size);
    order = Arrays.copyOf(order, size);
    inRing = Arrays.copyOf(inRing, size);
    aromatic = Arrays.copyOf(aromatic, size);
    neighbour = Arrays.copyOf(neighbour, 2 * size);
    nextSide = Arrays.copyOf(nextSide, 2 * size);
  }
}
