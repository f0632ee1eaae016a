package graphstreams.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Writes a molecule or a fragment of one as SMILES with every bond spelt out, as MoSS does. A
 * chemistry toolkit cannot do this job: a fragment has open valences and parts of aromatic rings.
 * The text follows the graph's numbering, so a canonical numbering gives a canonical text.
 */
final class MoleculeText {
  private static final Set<String> BARE =
      Set.of("B", "C", "N", "O", "P", "S", "F", "Cl", "Br", "I", "b", "c", "n", "o", "p", "s", "*");

  private final Graph graph;
  private final List<List<Integer>> bonds = new ArrayList<>();
  private final int[] bondFromParent;
  private final int[] branchSize;
  private final int[] ringNumber;
  private final BitSet ringNumbersInUse = new BitSet();
  private final StringBuilder text = new StringBuilder();

  private MoleculeText(Graph graph) {
    this.graph = graph;
    bondFromParent = new int[graph.vertexCount()];
    branchSize = new int[graph.vertexCount()];
    ringNumber = new int[graph.edgeCount()];
    Arrays.fill(bondFromParent, -1);
    for (int v = 0; v < graph.vertexCount(); v++) {
      bonds.add(new ArrayList<>());
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      bonds.get(graph.source(e)).add(e);
      bonds.get(graph.target(e)).add(e);
    }
  }

  static String of(Graph graph) {
    MoleculeText writer = new MoleculeText(graph);
    // Starting at the end of a chain saves brackets: C-C-O, not C(-C)-O.
    for (int mostBonds : new int[] {1, Integer.MAX_VALUE}) {
      for (int v = 0; v < graph.vertexCount(); v++) {
        if (writer.branchSize[v] == 0 && writer.bonds.get(v).size() <= mostBonds) {
          writer.text.append(writer.text.isEmpty() ? "" : ".");
          writer.span(v);
          writer.write(v);
        }
      }
    }
    return writer.text.toString();
  }

  /** Finds a depth-first tree; with a stack of its own, as a polymer would overflow Java's. */
  private void span(int root) {
    Deque<int[]> path = new ArrayDeque<>();
    path.push(new int[] {root, 0});
    branchSize[root] = 1;
    while (!path.isEmpty()) {
      int[] top = path.element();
      int atom = top[0];
      if (top[1] < bonds.get(atom).size()) {
        int bond = bonds.get(atom).get(top[1]++);
        int next = otherEnd(bond, atom);
        if (branchSize[next] == 0) {
          branchSize[next] = 1;
          bondFromParent[next] = bond;
          path.push(new int[] {next, 0});
        }
      } else {
        path.pop();
        if (!path.isEmpty()) {
          branchSize[path.element()[0]] += branchSize[atom];
        }
      }
    }
  }

  /** The stack holds atoms still to write, and brackets as their negated characters. */
  private void write(int root) {
    Deque<Integer> todo = new ArrayDeque<>(List.of(root));
    while (!todo.isEmpty()) {
      int atom = todo.pop();
      if (atom < 0) {
        text.append((char) -atom);
        continue;
      }
      List<Integer> children = writeAtom(atom);
      children.sort((a, b) -> Integer.compare(branchSize[b], branchSize[a]));
      for (int i = 0; i < children.size(); i++) {
        if (i == 0) {
          todo.push(children.get(i));
        } else {
          todo.push(-')');
          todo.push(children.get(i));
          todo.push(-'(');
        }
      }
    }
  }

  /** Writes an atom with its bond and ring numbers, and returns its children. */
  private List<Integer> writeAtom(int atom) {
    if (bondFromParent[atom] >= 0) {
      text.append(graph.edgeLabel(bondFromParent[atom]));
    }
    String label = graph.vertexLabel(atom);
    text.append(BARE.contains(label) ? label : "[" + label + "]");
    List<Integer> children = new ArrayList<>();
    BitSet closed = new BitSet();
    for (int bond : bonds.get(atom)) {
      int other = otherEnd(bond, atom);
      if (bondFromParent[other] == bond) {
        children.add(other);
      } else if (bondFromParent[atom] != bond) {
        if (ringNumber[bond] == 0) {
          ringNumber[bond] = ringNumbersInUse.nextClearBit(1);
          ringNumbersInUse.set(ringNumber[bond]);
        } else {
          text.append(graph.edgeLabel(bond));
          closed.set(ringNumber[bond]);
        }
        int number = ringNumber[bond];
        text.append(number < 10 ? "" + number : number < 100 ? "%" + number : "%(" + number + ")");
      }
    }
    ringNumbersInUse.andNot(closed);
    return children;
  }

  private int otherEnd(int bond, int atom) {
    return graph.source(bond) == atom ? graph.target(bond) : graph.source(bond);
  }
}
