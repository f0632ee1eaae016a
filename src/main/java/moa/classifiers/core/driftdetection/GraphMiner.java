package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.StringOption;
import graphstreams.Internal;
import graphstreams.drift.miners.MinerSettings;
import moa.graphstreams.MiningOptions;
import moa.graphstreams.TextOption;

/** The options that all stream miners share. */
@Internal
public abstract class GraphMiner extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public StringOption supportOption =
      TextOption.of(
          "support",
          'm',
          "The least support: a share (10%, 0.1), or a count (34) in a batch or sliding window.",
          "10%");

  public IntOption batchOption =
      new IntOption("batch", 'b', "The graphs that are mined at a time.", 10_000, 1, 100_000_000);

  public FloatOption deltaOption = MiningOptions.newDelta();

  public IntOption maxEdgesOption = MiningOptions.newMaxEdges(MiningOptions.NO_LIMIT);

  public FlagOption ringsOption = MiningOptions.newRings();

  public IntOption threadsOption = MiningOptions.newThreads();

  public IntOption budgetOption = MiningOptions.newBudget(MinerSettings.DEFAULT_BUDGET);

  GraphMiner() {}

  MinerSettings settings() {
    return new MinerSettings(supportOption.getValue())
        .batch(batchOption.getValue())
        .delta(deltaOption.getValue())
        .maxEdges(MiningOptions.maxEdges(maxEdgesOption))
        .rings(ringsOption.isSet())
        .budget(budgetOption.getValue())
        .threads(MiningOptions.threads(threadsOption));
  }
}
