package graphstreams.io.molecules;

import graphstreams.io.text.BadRecord;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Reads a V2000 or V3000 connection table through CDK. Not thread-safe. */
final class Molfile {
  private static final Pattern BOND_LINE = Pattern.compile("[ \\d]{9,}");

  static {
    // Otherwise CDK prints its own account of each bad record, beside ours and without a limit.
    System.getProperties().putIfAbsent("cdk.logging.level", "fatal");
  }

  private final MDLV2000Reader v2000 = new MDLV2000Reader();

  Molfile() {
    try {
      v2000.getSetting("AddStereoElements").setSetting("false");
    } catch (CDKException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Fills a molecule from the lines between the counts line and {@code M END}, both included. */
  void read(List<String> lines, Molecule into) {
    IAtomContainer parsed = parse(lines);
    int afterBonds = 1 + parsed.getAtomCount() + parsed.getBondCount();
    if (afterBonds < lines.size() && BOND_LINE.matcher(lines.get(afterBonds)).matches()) {
      throw new BadRecord("the record has more bonds than its counts line says");
    }
    Set<IAtom> inAromaticBonds = new HashSet<>();
    for (IBond bond : parsed.bonds()) {
      if (bond.isAromatic()) {
        inAromaticBonds.add(bond.getBegin());
        inAromaticBonds.add(bond.getEnd());
      }
    }
    for (IAtom atom : parsed.atoms()) {
      boolean aromatic = inAromaticBonds.contains(atom);
      Integer hydrogens = atom.getImplicitHydrogenCount();
      into.addAtom(
          Objects.requireNonNullElse(atom.getAtomicNumber(), 0),
          aromatic,
          Objects.requireNonNullElse(atom.getFormalCharge(), 0),
          hydrogens == null || aromatic ? Molecule.IMPLIED : hydrogens);
    }
    for (IBond bond : parsed.bonds()) {
      IBond.Order order = Objects.requireNonNullElse(bond.getOrder(), IBond.Order.UNSET);
      int kind = bond.isAromatic() ? Molecule.AROMATIC : order.numeric();
      int from = parsed.indexOf(bond.getBegin());
      int to = parsed.indexOf(bond.getEnd());
      if (kind == 0 || (!bond.isAromatic() && kind > 4) || from < 0 || to < 0) {
        throw new BadRecord("a bond is not single, double, triple or aromatic");
      }
      into.addCheckedBond(from, to, kind);
    }
  }

  private IAtomContainer parse(List<String> lines) {
    StringReader text = new StringReader("\n\n\n" + String.join("\n", lines) + "\n");
    try {
      v2000.setReader(text);
      ISimpleChemObjectReader reader =
          lines.get(0).contains("V3000") ? new MDLV3000Reader(text) : v2000;
      return Objects.requireNonNull(
          reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer()));
    } catch (CDKException | RuntimeException | AssertionError e) {
      // CDK meets a malformed table with whatever exception its code runs into, and its
      // messages count lines from the table, not from the file.
      throw new BadRecord("the atom and bond table is malformed");
    }
  }
}
