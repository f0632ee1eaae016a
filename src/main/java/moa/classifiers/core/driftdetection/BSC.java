package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import graphstreams.drift.Detector;
import graphstreams.drift.blocks.BscDetector;

/** {@link BscDetector} as a MOA change detector. */
public final class BSC extends BlockChangeDetector {
  private static final long serialVersionUID = 1L;

  public FloatOption confidenceOption =
      new FloatOption(
          "confidence",
          'c',
          "The paper's delta. Smaller raises the alarm threshold.",
          BscDetector.DEFAULT_CONFIDENCE,
          0,
          1);

  @Override
  public String getPurposeString() {
    return "Sums up each snapshot of a network as blocks, and compares the summaries' code lengths"
        + " (Fukushima and Yamanishi 2023). It misses most changes of density: see BlockShift.";
  }

  @Override
  public Detector createDetector() {
    return new BscDetector(search(), confidenceOption.getValue());
  }
}
