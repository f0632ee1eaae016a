package graphstreams.report.draw;

import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** What a molecule's SMILES says of an atom, and its graph does not. */
record AtomDetails(int hydrogens, int charge) {
  private static final List<String> ORDERS = List.of("", "-", "=", "#", "$");

  /** For each atom; for none if there is no SMILES, or it numbers the atoms otherwise. */
  static List<AtomDetails> of(Graph molecule) {
    List<IAtom> atoms = heavyAtoms(Objects.toString(molecule.smiles(), ""));
    if (atoms.size() != molecule.vertexCount()) {
      return List.of();
    }
    boolean[] respelt = new boolean[atoms.size()];
    for (int e = 0; e < molecule.edgeCount(); e++) {
      IBond bond = atoms.get(molecule.source(e)).getBond(atoms.get(molecule.target(e)));
      if (bond == null) {
        return List.of();
      }
      // The reader spells groups such as sulfoxide one way, which the written charges may not fit.
      if (ORDERS.indexOf(molecule.edgeLabel(e)) > bond.getOrder().numeric() && !bond.isAromatic()) {
        respelt[molecule.source(e)] = true;
        respelt[molecule.target(e)] = true;
      }
    }
    List<AtomDetails> details = new ArrayList<>();
    for (IAtom atom : atoms) {
      if (!molecule
          .vertexLabel(details.size())
          .replaceAll("[-+].*", "")
          .equalsIgnoreCase(atom.getSymbol())) {
        return List.of();
      }
      int hydrogens = atom.getImplicitHydrogenCount();
      for (IBond bond : atom.bonds()) {
        hydrogens += bond.getOther(atom).getAtomicNumber() == 1 ? 1 : 0;
      }
      details.add(new AtomDetails(hydrogens, respelt[details.size()] ? 0 : atom.getFormalCharge()));
    }
    return details;
  }

  String hydrogenText() {
    return hydrogens < 2 ? "H".repeat(hydrogens) : "H" + (char) ('₀' + Math.min(9, hydrogens));
  }

  String chargeText() {
    int size = Math.abs(charge);
    return charge == 0
        ? ""
        : (size == 1 ? "" : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Math.min(9, size))) + (charge > 0 ? "⁺" : "⁻");
  }

  private static List<IAtom> heavyAtoms(String smiles) {
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    parser.kekulise(false);
    List<IAtom> atoms = new ArrayList<>();
    try {
      parser.parseSmiles(smiles).atoms().forEach(atoms::add);
    } catch (InvalidSmilesException stricterThanOurs) {
      return List.of();
    }
    atoms.removeIf(atom -> atom.getAtomicNumber() == 1);
    return atoms;
  }
}
