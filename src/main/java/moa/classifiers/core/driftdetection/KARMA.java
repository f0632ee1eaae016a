package moa.classifiers.core.driftdetection;

import static graphstreams.drift.karma.KarmaSettings.DEFAULT;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.drift.Detector;
import graphstreams.drift.karma.KarmaDetector;
import graphstreams.drift.karma.KarmaSettings;
import graphstreams.mining.Support;
import moa.graphstreams.MiningOptions;
import moa.graphstreams.TextOption;

/** {@link KarmaDetector} as a MOA change detector. */
public final class KARMA extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public IntOption blockSizeOption =
      new IntOption(
          "blockSize",
          'b',
          "The snapshots between two tests.",
          DEFAULT.windows().block(),
          1,
          100_000_000);

  public StringOption supportOption =
      TextOption.of(
          "support",
          'm',
          "The share of a window's snapshots that hold a frequent subnetwork (10%, 0.1), or a count in one block (3).",
          DEFAULT.support().toString());

  public FloatOption minChangeOption =
      new FloatOption(
          "minChange",
          'c',
          "The least share of the frequent subnetworks that a change makes or unmakes.",
          DEFAULT.minChange(),
          0,
          1);

  public FloatOption minGrowthOption =
      new FloatOption(
          "minGrowth",
          'g',
          "The least factor by which the support of a reported subnetwork rose or fell.",
          DEFAULT.minGrowth(),
          1,
          Double.MAX_VALUE);

  public IntOption maxEdgesOption = MiningOptions.newMaxEdges(DEFAULT.limits().maxEdges());

  public FlagOption closedOption =
      new FlagOption(
          "closed",
          'k',
          "Count only closed subnetworks, of any size, so that edges that always come together count once. -maxEdges is then not used.");

  public IntOption permutationsOption =
      new IntOption(
          "permutations",
          'p',
          "Alarm only if the score beats this many random orders of the same snapshots; 19 is a test at 5%, and 0 the published method.",
          DEFAULT.guard().permutations(),
          0,
          100_000);

  public IntOption seedOption =
      new IntOption("seed", 'r', "The seed of the random orders.", (int) DEFAULT.guard().seed());

  public IntOption initialOption =
      new IntOption(
          "initial", 'i', "The snapshots in the first window (0 = one block).", 0, 0, 100_000_000);

  public IntOption longestWindowOption =
      new IntOption(
          "longestWindow",
          'w',
          "The most blocks that the window keeps while nothing changes (0 = all).",
          DEFAULT.windows().longest(),
          0,
          Integer.MAX_VALUE);

  public IntOption budgetOption = MiningOptions.newBudget((int) DEFAULT.limits().budget());

  public IntOption listedOption =
      new IntOption(
          "listed",
          'l',
          "The most subnetworks that are listed for one change; all are counted.",
          DEFAULT.limits().listed(),
          1,
          Integer.MAX_VALUE);

  @Override
  public String getPurposeString() {
    return "Finds the blocks of snapshots that change a network's frequent subnetworks, and the subnetworks that emerged (Loglisci, Ceci, Impedovo and Malerba).";
  }

  @Override
  public Detector createDetector() {
    if (maxEdgesOption.getValue() == 0) {
      throw new InputException(
          "a subnetwork has an edge: KARMA needs -maxEdges from 1, or -1 for no limit");
    }
    int block = blockSizeOption.getValue();
    int initial = initialOption.getValue() == 0 ? block : initialOption.getValue();
    return new KarmaDetector(
        new KarmaSettings(
            new KarmaSettings.Windows(block, initial, longestWindowOption.getValue()),
            Support.parse(supportOption.getValue()),
            minChangeOption.getValue(),
            minGrowthOption.getValue(),
            new KarmaSettings.Limits(
                Math.max(0, maxEdgesOption.getValue()),
                budgetOption.getValue(),
                listedOption.getValue()),
            new KarmaSettings.Guard(permutationsOption.getValue(), seedOption.getValue()),
            closedOption.isSet()));
  }
}
