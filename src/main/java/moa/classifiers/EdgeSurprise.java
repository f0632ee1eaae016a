package moa.classifiers;

import static graphstreams.outlier.surprise.SurpriseSettings.DEFAULT;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.outlier.OutlierScorer;
import graphstreams.outlier.surprise.SurpriseSettings;

/** The method of {@link SurpriseSettings} as a MOA classifier. */
public final class EdgeSurprise extends GraphOutlierClassifier {
  private static final long serialVersionUID = 1L;

  public FloatOption shareOption =
      new FloatOption(
          "share",
          'p',
          "The share of ordinary edges to flag, such as 0.01. Those of large incidents come on top.",
          DEFAULT.share(),
          0,
          1);

  public FlagOption rareOption =
      new FlagOption(
          "rare",
          'r',
          "Leave out how busy an edge's ends are, to find quiet intruders in regular traffic.");

  public IntOption maxVerticesOption =
      new IntOption(
          "maxVertices",
          'v',
          "The most vertices that are remembered, at 224 bytes each; rounded down to a power of 2.",
          DEFAULT.maxVertices(),
          8,
          SurpriseSettings.LARGEST_CAP);

  public IntOption maxPairsOption =
      new IntOption(
          "maxPairs",
          'e',
          "The most pairs that are remembered, at 48 bytes each; rounded down to a power of 2.",
          DEFAULT.maxPairs(),
          8,
          SurpriseSettings.LARGEST_CAP);

  @Override
  public String getPurposeString() {
    return "Flags odd edges and gathers them into incidents: floods, fan-outs, fan-ins, dense"
        + " blocks and new links.";
  }

  @Override
  public double share() {
    return shareOption.getValue();
  }

  @Override
  public OutlierScorer createScorer(double share) {
    return new SurpriseSettings(
            rareOption.isSet(),
            maxVerticesOption.getValue(),
            maxPairsOption.getValue(),
            share,
            warmUpOption.getValue())
        .newScorer();
  }
}
