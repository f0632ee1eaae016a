package graphstreams.drift;

import graphstreams.Internal;
import graphstreams.state.Stateful;

/** Watches a stream of numbers for change. MOA's detectors reach the core in this form. */
public interface ValueDetector extends Stateful {
  /** What a value brought to light. */
  enum Signal {
    NONE,
    /** The detector is in its warning zone. */
    WARNING,
    /** A change in a direction that the detector was told not to alarm on. */
    INTERNAL,
    DRIFT
  }

  /** Takes the next value. */
  Signal observe(double value);

  /** How many values it takes before it can first alarm. */
  @Internal
  default int fewestValues() {
    return 1;
  }
}
