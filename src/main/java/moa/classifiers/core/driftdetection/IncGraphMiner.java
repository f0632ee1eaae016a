package moa.classifiers.core.driftdetection;

import graphstreams.drift.Detector;
import graphstreams.drift.miners.StreamMiner;

/** The closed patterns of the whole stream so far. */
public final class IncGraphMiner extends GraphMiner {
  private static final long serialVersionUID = 1L;

  @Override
  public String getPurposeString() {
    return "Keeps the closed subgraphs of the whole stream so far. It has no change test.";
  }

  @Override
  public Detector createDetector() {
    return StreamMiner.incremental(settings());
  }
}
