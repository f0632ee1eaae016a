package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.StringOption;
import graphstreams.drift.miners.MinerSettings;

/** The options that all stream miners share. */
public abstract class GraphMiner extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public StringOption supportOption =
      new StringOption(
          "support",
          'm',
          "The least support: a share (10%, 0.1), or a count (34) in a batch or sliding window.",
          "10%");

  public IntOption batchOption =
      new IntOption("batch", 'b', "The graphs that are mined at a time.", 10_000, 1, 100_000_000);

  public FloatOption deltaOption =
      new FloatOption(
          "delta",
          'D',
          "Drop a closed pattern if a frequent larger one keeps 1 - delta of its support.",
          0,
          0,
          1);

  public IntOption maxEdgesOption =
      new IntOption(
          "maxEdges", 'x', "Ignore larger patterns (-1 = no limit).", -1, -1, Integer.MAX_VALUE);

  public IntOption threadsOption =
      new IntOption("threads", 't', "Threads to mine with (0 = one for each core).", 0, 0, 1024);

  public IntOption budgetOption =
      new IntOption(
          "budget",
          'B',
          "Stop with advice if mining one batch visits this many patterns.",
          MinerSettings.DEFAULT_BUDGET,
          1,
          Integer.MAX_VALUE);

  GraphMiner() {}

  MinerSettings settings() {
    MinerSettings settings =
        new MinerSettings(supportOption.getValue())
            .batch(batchOption.getValue())
            .delta(deltaOption.getValue())
            .maxEdges(maxEdgesOption.getValue() < 0 ? Integer.MAX_VALUE : maxEdgesOption.getValue())
            .budget(budgetOption.getValue());
    return threadsOption.getValue() == 0 ? settings : settings.threads(threadsOption.getValue());
  }
}
