package graphstreams.drift;

import graphstreams.mining.Pattern;
import java.util.List;

/** A detector that also knows what recurs. */
public interface MiningDetector extends Detector {
  /** The closed patterns of the detector's window, most frequent first. */
  List<Pattern> patterns();
}
