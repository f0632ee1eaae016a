package moa.streams.generators.cd;

import com.github.javacliparser.IntOption;
import graphstreams.generate.OutlierSource;
import graphstreams.graph.GraphSource;

/** {@link OutlierSource#planted} as a MOA stream. */
public final class PlantedOutlierGenerator extends OutlierGenerator {
  private static final long serialVersionUID = 1L;

  public IntOption communitiesOption =
      new IntOption("communities", 'c', "The number of communities.", 50, 2, 200_000);

  public IntOption sizeOption =
      new IntOption("size", 'v', "The vertices in each community.", 40, 2, 10_000);

  @Override
  public String getPurposeString() {
    return "Generates small graphs inside planted communities, and outliers that bridge two.";
  }

  @Override
  public GraphSource open() {
    return OutlierSource.planted(communitiesOption.getValue(), sizeOption.getValue(), settings());
  }
}
