package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.drift.Detector;
import graphstreams.drift.miners.StreamMiner;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.drift.values.SeqDriftDetector.Direction;
import graphstreams.drift.values.SeqDriftDetector.Settings;

/** The closed patterns since the latest drift, with a SeqDrift on each. */
public final class SeqDriftGraphMiner extends PerPatternGraphMiner {
  private static final long serialVersionUID = 1L;

  public IntOption blockSizeOption =
      new IntOption(
          "blockSize",
          'k',
          "The graphs between two tests of a pattern.",
          Settings.DEFAULT.blockSize(),
          1,
          1_000_000);

  public IntOption blocksOption =
      new IntOption(
          "blocks",
          'n',
          "The most blocks on either side of a test. More find smaller shifts.",
          Settings.DEFAULT.blocks(),
          1,
          10_000);

  public FloatOption confidenceOption =
      new FloatOption(
          "confidence",
          'c',
          "Each SeqDrift's confidence for a drift, whose alarms then count only if they also keep"
              + " to -falseAlarms (0 = work it out from -falseAlarms).",
          0,
          0,
          1);

  public FloatOption warningConfidenceOption =
      new FloatOption(
          "warningConfidence",
          'W',
          "Each SeqDrift's confidence for a warning, which lets its samples grow.",
          1,
          0,
          1);

  @Override
  public String getPurposeString() {
    return "Keeps the closed subgraphs since the latest drift, watching the support of each"
        + " with SeqDrift.";
  }

  @Override
  public Detector createDetector() {
    int blockSize = blockSizeOption.getValue();
    int blocks = blocksOption.getValue();
    double warning = warningConfidenceOption.getValue();
    if (confidenceOption.getValue() == 0) {
      return StreamMiner.seqDrift(settings(), blockSize, blocks, warning);
    }
    var each =
        new Settings(confidenceOption.getValue(), warning, blockSize, blocks, Direction.BOTH);
    return StreamMiner.perPattern(settings(), () -> new SeqDriftDetector(each, 1));
  }
}
