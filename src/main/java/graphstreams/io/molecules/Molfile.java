package graphstreams.io.molecules;

import graphstreams.io.text.BadRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/**
 * Reads a connection table: V2000 through CDK, and V3000 through {@link V3000Table}. Not
 * thread-safe.
 */
final class Molfile {
  static final String QUERY_BOND = "a bond is not single, double, triple, aromatic or dative";

  /** PDBbind's atom lines put the symbol a place to the right, and leave one column out. */
  private static final Pattern SHORT_ATOM_LINE =
      Pattern.compile("([ \\d.-]{30}) +([A-Z][a-z]?) ?([ -]\\d) ([ \\d]\\d)( .*)?");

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
    if (lines.get(0).contains("V3000")) {
      V3000Table.read(lines, into);
      return;
    }
    IAtomContainer parsed = parse(aligned(lines));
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
        throw new BadRecord(QUERY_BOND);
      }
      into.addCheckedBond(from, to, kind);
    }
  }

  private static List<String> aligned(List<String> lines) {
    List<String> aligned = new ArrayList<>(lines);
    for (int i = 1; i < lines.size() && lines.get(i).length() > 34; i++) {
      String line = lines.get(i);
      if (line.charAt(31) == ' ' || line.charAt(34) != ' ') {
        Matcher atom = SHORT_ATOM_LINE.matcher(line);
        if (atom.matches()) {
          aligned.set(
              i,
              "%s %-3s%2s%3s"
                  .formatted(atom.group(1), atom.group(2), atom.group(3), atom.group(4)));
        }
      }
    }
    return aligned;
  }

  private IAtomContainer parse(List<String> lines) {
    StringReader text = new StringReader("\n\n\n" + String.join("\n", lines) + "\n");
    try {
      v2000.setReader(text);
      return Objects.requireNonNull(
          v2000.read(SilentChemObjectBuilder.getInstance().newAtomContainer()));
    } catch (CDKException | RuntimeException | AssertionError e) {
      // CDK meets a malformed table with whatever exception its code runs into, and its
      // messages count lines from the table, not from the file.
      throw new BadRecord("the atom and bond table is malformed");
    }
  }
}
