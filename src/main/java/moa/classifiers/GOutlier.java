package moa.classifiers;

import static graphstreams.outlier.GOutlierSettings.DEFAULT;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.outlier.GOutlierSettings;
import graphstreams.outlier.OutlierScorer;

/** The method of {@link GOutlierSettings} as a MOA classifier. */
public final class GOutlier extends GraphOutlierClassifier {
  private static final long serialVersionUID = 1L;

  public IntOption reservoirsOption =
      new IntOption(
          "reservoirs",
          'n',
          "The edge samples, each with its partition.",
          DEFAULT.reservoirs(),
          2,
          64);

  public IntOption alphaOption =
      new IntOption(
          "alpha",
          'a',
          "A sample stops before one of its components has this many vertices.",
          DEFAULT.componentLimit(),
          3,
          Integer.MAX_VALUE);

  public IntOption minPartOption =
      new IntOption(
          "minPart",
          'm',
          "Components with fewer vertices than this are pooled in one leftover part.",
          DEFAULT.minPart(),
          2,
          Integer.MAX_VALUE);

  public FloatOption lambdaOption =
      new FloatOption(
          "lambda",
          'l',
          "The weight of the assumption that all edges are equally likely; above 0.",
          DEFAULT.smoothing(),
          0,
          1);

  public FloatOption deviationsOption =
      new FloatOption(
          "deviations",
          't',
          "A graph whose fit is this many standard deviations below the mean is an outlier.",
          DEFAULT.deviations(),
          0,
          100);

  public FloatOption shareOption =
      new FloatOption(
          "share",
          'p',
          "The share of graphs to flag, such as 0.01, in place of -deviations (0 = use that).",
          DEFAULT.share(),
          0,
          1);

  public IntOption maxEdgesOption =
      new IntOption(
          "maxEdges", 'e', "The most edges in one sample.", DEFAULT.maxEdges(), 1, 10_000_000);

  public IntOption rebuildEveryOption =
      new IntOption(
          "rebuildEvery",
          'b',
          "The graphs from one update of the partitions to the next: 1 as in the paper, which is"
              + " slow, or 0 for a gap that grows with the samples.",
          DEFAULT.rebuildEvery(),
          0,
          Integer.MAX_VALUE);

  public IntOption seedOption = new IntOption("seed", 'r', "The seed of the samples' hashes.", 1);

  @Override
  public String getPurposeString() {
    return "Flags graphs whose edges join parts of the network that are rarely joined, as Aggarwal,"
        + " Zhao and Yu published it. It can rank worse than chance; NoveltyOutlier is the sound"
        + " counterpart.";
  }

  @Override
  public double share() {
    return shareOption.getValue();
  }

  @Override
  public OutlierScorer createScorer(double share) {
    return new GOutlierSettings(
            reservoirsOption.getValue(),
            alphaOption.getValue(),
            minPartOption.getValue(),
            lambdaOption.getValue(),
            maxEdgesOption.getValue(),
            rebuildEveryOption.getValue(),
            deviationsOption.getValue(),
            share,
            warmUpOption.getValue(),
            seedOption.getValue())
        .newScorer();
  }
}
