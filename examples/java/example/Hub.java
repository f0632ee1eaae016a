package example;

import com.github.javacliparser.IntOption;
import graphstreams.drift.Detector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;

/** {@link HubDetector} as a MOA change detector, which every task then takes as example.Hub. */
public final class Hub extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public IntOption warmUpOption =
      new IntOption(
          "warmUp", 'w', "The first graphs, which raise no alarm.", 30, 0, Integer.MAX_VALUE);

  @Override
  public String getPurposeString() {
    return "Alarms when a vertex has more edges than any vertex had before.";
  }

  @Override
  public Detector createDetector() {
    return new HubDetector(warmUpOption.getValue());
  }
}
