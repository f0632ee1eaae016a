package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;
import graphstreams.drift.Detector;
import graphstreams.drift.pulse.NetworkPulseDetector;

/** {@link NetworkPulseDetector} as a MOA change detector. */
public final class NetworkPulse extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public FloatOption confidenceOption =
      new FloatOption(
          "confidence",
          'c',
          "The share of ordinary snapshots that may raise an alarm.",
          NetworkPulseDetector.DEFAULT_CONFIDENCE,
          0,
          1);

  @Override
  public String getPurposeString() {
    return "Learns the rhythm of a network's weighted snapshots, tells a passing event from a"
        + " lasting drift, and names the vertices and links involved.";
  }

  @Override
  public Detector createDetector() {
    return new NetworkPulseDetector(confidenceOption.getValue());
  }
}
