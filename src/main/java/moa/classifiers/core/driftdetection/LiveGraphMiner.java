package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import graphstreams.drift.Detector;
import graphstreams.drift.miners.StreamMiner;

/** The closed patterns since the latest drift, with one test over all of them. */
public final class LiveGraphMiner extends AdaptiveGraphMiner {
  private static final long serialVersionUID = 1L;

  public FloatOption minShiftOption =
      new FloatOption(
          "minShift",
          'g',
          "The least observed gap in support that is worth an alarm, in percentage points.",
          2,
          0,
          100);

  @Override
  public String getPurposeString() {
    return "Says which subgraphs recur, when their supports changed and how. The miner to start"
        + " with, on molecules and other small graphs.";
  }

  @Override
  public Detector createDetector() {
    return StreamMiner.live(settings().minShift(minShiftOption.getValue()));
  }
}
