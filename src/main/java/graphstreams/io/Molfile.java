package graphstreams.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Reads a V2000 or V3000 connection table through CDK. */
final class Molfile {
  static {
    // Otherwise CDK prints its own account of each bad record, beside ours and without a limit.
    System.getProperties().putIfAbsent("cdk.logging.level", "fatal");
  }

  private Molfile() {}

  /** Fills a molecule from the lines between the counts line and {@code M END}, both included. */
  static void read(List<String> lines, Molecule into) {
    IAtomContainer parsed = parse(lines);
    int afterBonds = 1 + parsed.getAtomCount() + parsed.getBondCount();
    if (afterBonds < lines.size() && lines.get(afterBonds).matches("[ \\d]{9,}")) {
      throw new BadRecord("the record has more bonds than its counts line says");
    }
    for (IAtom atom : parsed.atoms()) {
      boolean aromatic = false;
      for (IBond bond : parsed.getConnectedBondsList(atom)) {
        aromatic |= bond.isAromatic();
      }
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

  private static IAtomContainer parse(List<String> lines) {
    StringReader text = new StringReader("\n\n\n" + String.join("\n", lines) + "\n");
    try (ISimpleChemObjectReader reader =
        lines.get(0).contains("V3000") ? new MDLV3000Reader(text) : withoutStereo(text)) {
      return Objects.requireNonNull(
          reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer()));
    } catch (CDKException | IOException | RuntimeException | AssertionError e) {
      // CDK meets a malformed table with whatever exception its code runs into.
      String detail = e instanceof CDKException ? ": " + BadRecord.quote("" + e.getMessage()) : "";
      throw new BadRecord("the atom and bond table is malformed" + detail);
    }
  }

  private static MDLV2000Reader withoutStereo(StringReader text) throws CDKException {
    MDLV2000Reader reader = new MDLV2000Reader(text);
    reader.getSetting("AddStereoElements").setSetting("false");
    return reader;
  }
}
