package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FlagOption;
import graphstreams.drift.miners.MinerSettings;

/** The options that the stream miners with a detector on each pattern share. */
abstract class PerPatternGraphMiner extends AdaptiveGraphMiner {
  private static final long serialVersionUID = 1L;

  public FlagOption patternWindowsOption =
      new FlagOption(
          "patternWindows",
          'p',
          "Keep a window for each pattern, cut by its own detector, as in the papers. Otherwise a"
              + " drift restarts them all.");

  @Override
  MinerSettings settings() {
    return super.settings().patternWindows(patternWindowsOption.isSet());
  }
}
