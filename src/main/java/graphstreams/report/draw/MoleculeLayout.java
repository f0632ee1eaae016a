package graphstreams.report.draw;

import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.layout.StructureDiagramGenerator;
import org.openscience.cdk.silent.Atom;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/**
 * The places of a fragment's atoms, from CDK's structure diagram generator. A short open chain of
 * aromatic bonds is closed to a ring of six by atoms that are never drawn, so that it curls like
 * the part of a ring that it is. Those atoms are numbered after the fragment's own.
 */
final class MoleculeLayout {
  private static final int RING = 6;

  final double[] x;
  final double[] y;

  /** The atoms of each ring in order, the smallest rings first. */
  final List<List<Integer>> rings;

  private final Graph fragment;
  private final IAtomContainer molecule = SilentChemObjectBuilder.getInstance().newAtomContainer();

  MoleculeLayout(Graph fragment, double bondLength) throws CDKException {
    this.fragment = fragment;
    for (int atom = 0; atom < fragment.vertexCount(); atom++) {
      addAtom(fragment.vertexLabel(atom));
    }
    for (int e = 0; e < fragment.edgeCount(); e++) {
      IBond.Order order =
          switch (fragment.edgeLabel(e)) {
            case "=" -> IBond.Order.DOUBLE;
            case "#", "$" -> IBond.Order.TRIPLE;
            default -> IBond.Order.SINGLE;
          };
      molecule.addBond(fragment.source(e), fragment.target(e), order);
    }
    IntStream.range(0, fragment.vertexCount()).forEach(this::closeChainFrom);
    StructureDiagramGenerator generator = new StructureDiagramGenerator();
    generator.generateCoordinates(molecule);
    double scale = bondLength / generator.getBondLength();
    x = new double[molecule.getAtomCount()];
    y = new double[x.length];
    Arrays.setAll(x, atom -> scale * molecule.getAtom(atom).getPoint2d().x);
    Arrays.setAll(y, atom -> -scale * molecule.getAtom(atom).getPoint2d().y);
    layFlat();
    rings =
        Arrays.stream(Cycles.mcb(molecule).paths())
            .map(closed -> Arrays.stream(closed).skip(1).boxed().toList())
            .sorted(Comparator.comparingInt(List::size))
            .toList();
  }

  /** Turns a drawing that is much taller than wide on its side. */
  private void layFlat() {
    if (extent(y) > 1.3 * extent(x)) {
      for (int atom = 0; atom < x.length; atom++) {
        double across = x[atom];
        x[atom] = -y[atom];
        y[atom] = across;
      }
    }
  }

  private static double extent(double[] places) {
    return Arrays.stream(places).max().orElse(0) - Arrays.stream(places).min().orElse(0);
  }

  /** The atoms that share an aromatic bond with this one. */
  List<Integer> aromaticNeighbours(int atom) {
    List<Integer> neighbours = new ArrayList<>();
    for (int e = 0; e < fragment.edgeCount(); e++) {
      int a = fragment.source(e);
      int b = fragment.target(e);
      if (fragment.edgeLabel(e).equals(":") && (a == atom || b == atom)) {
        neighbours.add(a + b - atom);
      }
    }
    return neighbours;
  }

  private void closeChainFrom(int start) {
    List<Integer> chain = new ArrayList<>(List.of(start));
    List<Integer> next = aromaticNeighbours(start);
    while (next.size() == 1) {
      chain.add(next.get(0));
      next = aromaticNeighbours(next.get(0));
      next.removeAll(chain);
    }
    int end = chain.get(chain.size() - 1);
    boolean joined = molecule.getAtom(start).getBond(molecule.getAtom(end)) != null;
    if (next.isEmpty() && start < end && chain.size() > 2 && chain.size() <= RING && !joined) {
      for (int atoms = chain.size(); atoms < RING; atoms++) {
        int unseen = addAtom("C");
        molecule.addBond(end, unseen, IBond.Order.SINGLE);
        end = unseen;
      }
      molecule.addBond(end, start, IBond.Order.SINGLE);
    }
  }

  /** A label that names no element gives an unknown atom, which CDK places like any other. */
  private int addAtom(String label) {
    molecule.addAtom(new Atom(Elements.ofString(label.replaceAll("[-+].*", "")).number(), 0, 0));
    return molecule.getAtomCount() - 1;
  }
}
