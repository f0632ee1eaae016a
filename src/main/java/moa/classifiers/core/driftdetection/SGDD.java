package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.drift.Detector;
import graphstreams.drift.bursts.SgddDetector;
import graphstreams.drift.bursts.SgddDetector.Settings;

/** {@link SgddDetector} as a MOA change detector. */
public final class SGDD extends BurstDetector {
  private static final long serialVersionUID = 1L;

  public FloatOption youngOption =
      new FloatOption(
          "young",
          'y',
          "A butterfly counts if both its targets came with one of this share of the latest"
              + " distinct timestamps.",
          Settings.DEFAULT.young(),
          0,
          1);

  public FlagOption fixedFrequenciesOption =
      new FlagOption(
          "fixedFrequencies",
          'x',
          "Draw each oscillator's frequency once, not at every burst. SGDD then falls silent after"
              + " a few signals.");

  public IntOption maxEdgesOption =
      new IntOption(
          "maxEdges",
          'e',
          "The most edges of a burst that are searched for butterflies.",
          Settings.DEFAULT.maxEdges(),
          4,
          100_000_000);

  public IntOption maxButterfliesOption =
      new IntOption(
          "maxButterflies",
          'b',
          "The most butterflies of a burst that become oscillators.",
          Settings.DEFAULT.maxButterflies(),
          1,
          100_000_000);

  public IntOption seedOption =
      new IntOption("seed", 'r', "The seed of the oscillators' identifiers and frequencies.", 1);

  @Override
  public String getPurposeString() {
    return "Signals from how the butterflies of an edge stream's bursts hang together, in our"
        + " reading of Sheshbolouki and Ozsu's paper. It also signals when nothing changes; BurstShift"
        + " -butterflies is the sound counterpart.";
  }

  @Override
  public Detector createDetector() {
    return new SgddDetector(
        new Settings(
            quantumOption.getValue(),
            youngOption.getValue(),
            fixedFrequenciesOption.isSet(),
            maxEdgesOption.getValue(),
            maxButterfliesOption.getValue(),
            seedOption.getValue()));
  }
}
