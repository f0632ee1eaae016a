package graphstreams.io.molecules;

import java.util.Arrays;

/**
 * Gives the atoms that are written as aromatic their double bonds. This is a perfect matching: a
 * greedy pass finds most of it, and Edmonds' blossom search ("Paths, Trees, and Flowers", 1965) the
 * rest.
 */
final class Kekule {
  private static final int FREE = -1;
  private static final int SATISFIED = -2;

  private final Molecule molecule;
  private int[] mate = new int[0];
  private int[] parent = new int[0];
  private int[] base = new int[0];
  private int[] queue = new int[0];
  private int[] mark = new int[0];
  private int[] touched = new int[0];
  private boolean[] queued = new boolean[0];
  private int queueEnd;
  private int touchedCount;
  private int stamp;

  Kekule(Molecule molecule) {
    this.molecule = molecule;
  }

  /** Raises the matched bonds to double; false, with nothing changed, if there is no such form. */
  boolean assign() {
    Molecule m = molecule;
    if (mate.length < m.atoms) {
      allocate(m.element.length);
    }
    for (int atom = 0; atom < m.atoms; atom++) {
      mate[atom] = m.writtenAromatic[atom] && needsDoubleBond(atom) ? FREE : SATISFIED;
    }
    boolean complete = true;
    for (int atom = 0; atom < m.atoms; atom++) {
      for (int side = m.firstSide[atom]; side >= 0 && mate[atom] == FREE; side = m.nextSide[side]) {
        if (mate[m.neighbour[side]] == FREE && mayBeDouble(side)) {
          mate[atom] = m.neighbour[side];
          mate[m.neighbour[side]] = atom;
        }
      }
      complete &= mate[atom] != FREE;
    }
    for (int atom = 0; !complete && atom < m.atoms; atom++) {
      if (mate[atom] == FREE && !augment(atom)) {
        return false;
      }
    }
    for (int bond = 0; bond < m.bonds; bond++) {
      if (mate[m.from(bond)] == m.to(bond)) {
        m.order[bond] = 2;
      }
    }
    return true;
  }

  private boolean mayBeDouble(int side) {
    int written = molecule.written[side >> 1];
    return written == Molecule.UNMARKED || written >= Molecule.AROMATIC;
  }

  private boolean needsDoubleBond(int atom) {
    Molecule m = molecule;
    int element = m.element[atom];
    int charge = m.charge[atom];
    int neighbours = m.degree[atom] + m.hydrogens[atom];
    if (m.valence[atom] > m.degree[atom]) {
      // An atom with a multiple bond takes another only at its higher valence, as in n(=O).
      boolean rises =
          element == Elements.N
              || element == Elements.P
              || (element == Elements.S && neighbours > 3);
      return rises && charge == 0;
    }
    return switch (element) {
      case Elements.B -> charge != 0 || neighbours != 3;
      case Elements.C -> Math.abs(charge) > 1 || neighbours != 4 - Math.abs(charge);
      case Elements.SI, Elements.GE -> charge >= 0;
      case Elements.N, Elements.P, Elements.AS, Elements.SB ->
          charge == 0 ? neighbours < 3 || neighbours == 4 : charge == 1 && neighbours <= 3;
      case Elements.O, Elements.S, Elements.SE, Elements.TE ->
          neighbours < 2 || Math.abs(charge) > 1 || (neighbours + charge) % 2 != 0;
      default -> true;
    };
  }

  /** Grows an alternating tree from a free atom until it meets another, and flips that path. */
  private boolean augment(int root) {
    Molecule m = molecule;
    for (int i = 0; i < touchedCount; i++) {
      parent[touched[i]] = FREE;
      base[touched[i]] = touched[i];
      queued[touched[i]] = false;
    }
    touchedCount = 0;
    queueEnd = 0;
    touched[touchedCount++] = root;
    enqueue(root);
    for (int head = 0; head < queueEnd; head++) {
      int atom = queue[head];
      for (int side = m.firstSide[atom]; side >= 0; side = m.nextSide[side]) {
        int next = m.neighbour[side];
        if (mate[next] == SATISFIED
            || !mayBeDouble(side)
            || base[atom] == base[next]
            || mate[atom] == next) {
          continue;
        }
        if (queued[next]) {
          shrinkBlossom(atom, next);
        } else if (parent[next] == FREE) {
          parent[next] = atom;
          touched[touchedCount++] = next;
          if (mate[next] == FREE) {
            flipPath(next);
            return true;
          }
          touched[touchedCount++] = mate[next];
          enqueue(mate[next]);
        }
      }
    }
    return false;
  }

  private void shrinkBlossom(int one, int other) {
    stamp++;
    int top = base[one];
    mark[top] = stamp;
    while (mate[top] != FREE) {
      top = base[parent[mate[top]]];
      mark[top] = stamp;
    }
    top = base[other];
    while (mark[top] != stamp) {
      top = base[parent[mate[top]]];
    }
    stamp++;
    markPath(one, top, other);
    markPath(other, top, one);
    for (int i = 0; i < touchedCount; i++) {
      int atom = touched[i];
      if (mark[base[atom]] == stamp) {
        base[atom] = top;
        enqueue(atom);
      }
    }
  }

  private void markPath(int start, int top, int across) {
    int child = across;
    for (int atom = start; base[atom] != top; atom = parent[child]) {
      mark[base[atom]] = stamp;
      mark[base[mate[atom]]] = stamp;
      parent[atom] = child;
      child = mate[atom];
    }
  }

  private void flipPath(int end) {
    int atom = end;
    while (atom != FREE) {
      int partner = parent[atom];
      int next = mate[partner];
      mate[atom] = partner;
      mate[partner] = atom;
      atom = next;
    }
  }

  private void enqueue(int atom) {
    if (!queued[atom]) {
      queued[atom] = true;
      queue[queueEnd++] = atom;
    }
  }

  private void allocate(int size) {
    mate = new int[size];
    parent = new int[size];
    base = new int[size];
    queue = new int[size];
    mark = new int[size];
    touched = new int[size];
    queued = new boolean[size];
    touchedCount = 0;
    Arrays.fill(parent, FREE);
    for (int atom = 0; atom < size; atom++) {
      base[atom] = atom;
    }
  }
}
