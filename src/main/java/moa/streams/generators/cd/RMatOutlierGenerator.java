package moa.streams.generators.cd;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.generate.OutlierSource;
import graphstreams.graph.GraphSource;

/** {@link OutlierSource#rmat} as a MOA stream. */
public final class RMatOutlierGenerator extends OutlierGenerator {
  private static final long serialVersionUID = 1L;

  public FloatOption thetaOption =
      new FloatOption(
          "theta",
          't',
          "The exponent of the groups' Zipf laws. The paper gives none; 1.5 fits its results.",
          1.5,
          0,
          3);

  public IntOption scaleOption =
      new IntOption("scale", 's', "The R-MAT graph has 2 to this power vertices.", 17, 6, 22);

  @Override
  public String getPurposeString() {
    return "Generates the GOutlier paper's stream: small graphs from ten groups on an R-MAT graph,"
        + " and outliers that bridge two groups.";
  }

  @Override
  public GraphSource open() {
    return OutlierSource.rmat(scaleOption.getValue(), thetaOption.getValue(), settings());
  }
}
