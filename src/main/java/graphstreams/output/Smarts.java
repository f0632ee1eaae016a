package graphstreams.output;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.molecules.Elements;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Writes fragments as SMARTS that match where they do. A fragment does not show all that it means:
 * {@code O} is any oxygen, or with charges told apart a neutral one. No CDK class is loaded.
 *
 * @param charges whether the labels tell atoms apart by charge
 * @param aromaticAtoms whether they tell aromatic atoms from others
 * @param rings whether a chain bond of a fragment matches no ring bond
 */
@Internal
public record Smarts(boolean charges, boolean aromaticAtoms, boolean rings) {
  /** The name of the column in every table of molecule patterns. */
  public static final String COLUMN = "smarts";

  /** For molecules that were read and mined with the defaults. */
  public static final Smarts PLAIN = new Smarts(false, false, false);

  /** What a SMARTS of {@link #of} shows of the settings that it was written with. */
  public static Smarts behind(String smarts) {
    return new Smarts(
        smarts.contains(";+") || smarts.contains(";-"),
        smarts.contains(";a") || smarts.contains(";A"),
        smarts.contains("!@"));
  }

  /** The SMARTS of a fragment; empty for a graph that is no molecule. */
  public String of(Graph fragment) {
    if (fragment.kind() != Graph.Kind.MOLECULE) {
      return "";
    }
    // SMARTS has the syntax of SMILES, so only the labels differ from a description's.
    GraphBuilder query = Graph.builder(Graph.Kind.MOLECULE);
    for (int v = 0; v < fragment.vertexCount(); v++) {
      query.addVertex(atom(fragment.vertexLabel(v)));
    }
    // A ring bond needs no mark: the fragment has its whole ring.
    BitSet chain = rings ? bridges(fragment) : new BitSet();
    for (int e = 0; e < fragment.edgeCount(); e++) {
      String bond = fragment.edgeLabel(e);
      query.addEdge(fragment.source(e), fragment.target(e), chain.get(e) ? bond + "!@" : bond);
    }
    return query.build().toString();
  }

  private String atom(String label) {
    int letters = 0;
    while (letters < label.length() && "+-".indexOf(label.charAt(letters)) < 0) {
      letters++;
    }
    char first = letters == 0 ? '*' : label.charAt(0);
    StringBuilder atom = new StringBuilder("#");
    atom.append(Elements.of(Character.toUpperCase(first), letters > 1 ? label.charAt(1) : 0));
    if (Character.isLowerCase(first)) {
      atom.append(";a");
    } else if (aromaticAtoms) {
      atom.append(";A");
    }
    if (letters < label.length()) {
      atom.append(';').append(label, letters, label.length());
    } else if (charges) {
      atom.append(";+0");
    }
    return atom.toString();
  }

  /** The bonds on no cycle: those of a spanning forest that no other bond spans. */
  private static BitSet bridges(Graph fragment) {
    int[] parent = new int[fragment.vertexCount()];
    int[] bondUp = new int[parent.length];
    Arrays.fill(parent, -1);
    BitSet bridges = new BitSet();
    for (int e = 0; e < fragment.edgeCount(); e++) {
      int from = fragment.source(e);
      int to = fragment.target(e);
      makeRoot(from, parent, bondUp);
      int root = to;
      while (parent[root] >= 0) {
        root = parent[root];
      }
      if (root == from) {
        for (int atom = to; atom != from; atom = parent[atom]) {
          bridges.clear(bondUp[atom]);
        }
      } else {
        parent[from] = to;
        bondUp[from] = e;
        bridges.set(e);
      }
    }
    return bridges;
  }

  private static void makeRoot(int atom, int[] parent, int[] bondUp) {
    int below = -1;
    int bondBelow = -1;
    for (int at = atom; at >= 0; ) {
      int above = parent[at];
      int bondAbove = bondUp[at];
      parent[at] = below;
      bondUp[at] = bondBelow;
      below = at;
      bondBelow = bondAbove;
      at = above;
    }
  }
}
