package moa.classifiers.core.driftdetection;

import com.github.javacliparser.IntOption;
import graphstreams.drift.Detector;
import graphstreams.drift.miners.StreamMiner;

/** The exact closed patterns of a sliding window. */
public final class WinGraphMiner extends GraphMiner {
  private static final long serialVersionUID = 1L;

  public IntOption windowOption =
      new IntOption(
          "window",
          'w',
          "The graphs in the window, which slides by whole batches.",
          50_000,
          1,
          1_000_000_000);

  @Override
  public String getPurposeString() {
    return "Keeps the exact closed subgraphs of the latest graphs. It has no change test.";
  }

  @Override
  public Detector createDetector() {
    return StreamMiner.windowed(settings(), windowOption.getValue());
  }
}
