package moa.classifiers.core.driftdetection;

import graphstreams.drift.Detector;
import graphstreams.drift.miners.StreamMiner;

/** The closed patterns since the latest drift, with a SeqDrift on each. */
public final class SeqDriftGraphMiner extends AdaptiveGraphMiner {
  private static final long serialVersionUID = 1L;

  @Override
  public String getPurposeString() {
    return "Keeps the closed subgraphs since the latest drift, watching the support of each"
        + " with SeqDrift.";
  }

  @Override
  public Detector createDetector() {
    return StreamMiner.seqDrift(settings());
  }
}
