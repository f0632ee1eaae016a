package moa.classifiers;

import static graphstreams.outlier.NoveltySettings.DEFAULT;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.outlier.NoveltySettings;
import graphstreams.outlier.OutlierScorer;

/** The method of {@link NoveltySettings} as a MOA classifier. */
public final class NoveltyOutlier extends GraphOutlierClassifier {
  private static final long serialVersionUID = 1L;

  public FloatOption shareOption =
      new FloatOption(
          "share", 'p', "The share of graphs to flag, such as 0.01.", DEFAULT.share(), 0, 1);

  public FlagOption meanOption =
      new FlagOption("mean", 'm', "Score a graph by the mean of its edges, not by its strangest.");

  public IntOption halfLifeOption =
      new IntOption(
          "halfLife",
          'h',
          "After this many graphs an edge counts half (0 = nothing fades).",
          DEFAULT.halfLife(),
          0,
          Integer.MAX_VALUE);

  public IntOption maxVerticesOption =
      new IntOption(
          "maxVertices",
          'v',
          "The most vertices that are remembered, at about 350 bytes each.",
          DEFAULT.maxVertices(),
          2,
          500_000_000);

  public IntOption maxPairsOption =
      new IntOption(
          "maxPairs",
          'e',
          "The most pairs of vertices that are remembered, at about 45 bytes each.",
          DEFAULT.maxPairs(),
          1,
          500_000_000);

  @Override
  public String getPurposeString() {
    return "Flags graphs with an edge between busy vertices that have not met and share no"
        + " neighbours.";
  }

  @Override
  public double share() {
    return shareOption.getValue();
  }

  @Override
  public OutlierScorer createScorer(double share) {
    return new NoveltySettings(
            meanOption.isSet(),
            halfLifeOption.getValue(),
            maxVerticesOption.getValue(),
            maxPairsOption.getValue(),
            share,
            warmUpOption.getValue())
        .newScorer();
  }
}
