package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FloatOption;

/** What the detectors for streams of timestamped edges share: the time quantum. */
abstract class BurstDetector extends GraphChangeDetector {
  private static final long serialVersionUID = 1L;

  public FloatOption quantumOption =
      new FloatOption(
          "quantum",
          'q',
          "The span of time that makes one burst, in the stream's own unit (seconds for dates)."
              + " With 0, every new timestamp opens a burst.",
          0,
          0,
          Double.MAX_VALUE);
}
