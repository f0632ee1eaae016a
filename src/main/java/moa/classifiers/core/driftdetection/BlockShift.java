package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.drift.Detector;
import graphstreams.drift.blocks.BlockShiftDetector;

/** {@link BlockShiftDetector} as a MOA change detector. */
public final class BlockShift extends BlockChangeDetector {
  private static final long serialVersionUID = 1L;

  public FloatOption confidenceOption =
      new FloatOption(
          "confidence",
          'c',
          "The chance of a false alarm that is allowed at each snapshot.",
          BlockShiftDetector.DEFAULT_CONFIDENCE,
          BlockShiftDetector.MIN_CONFIDENCE,
          1);

  public IntOption windowOption =
      new IntOption(
          "window",
          'w',
          "The most snapshots kept: half are the newest, and half reach back to the last drift.",
          BlockShiftDetector.DEFAULT_WINDOW,
          BlockShiftDetector.MIN_WINDOW,
          200);

  @Override
  public String getPurposeString() {
    return "Finds changes in the block structure of a network's snapshots, and says which members"
        + " moved or which densities changed. A change of volume alone is no drift.";
  }

  @Override
  public Detector createDetector() {
    return new BlockShiftDetector(search(), confidenceOption.getValue(), windowOption.getValue());
  }
}
