package graphstreams.io.molecules;

import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.aromaticity.ElectronDonation;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtomContainer;

/** The aromaticity that the reference counts were made with, from CDK itself. */
public final class CdkDaylight {
  @SuppressWarnings("deprecation") // Its successor differs on rings with four-valent sulfur.
  private static final Aromaticity MODEL =
      new Aromaticity(ElectronDonation.daylight(), Cycles.or(Cycles.all(), Cycles.all(6)));

  private CdkDaylight() {}

  public static void apply(IAtomContainer molecule) {
    try {
      MODEL.apply(molecule);
    } catch (CDKException e) {
      throw new IllegalStateException(e);
    }
  }
}
