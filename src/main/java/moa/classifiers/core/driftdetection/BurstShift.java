package moa.classifiers.core.driftdetection;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import graphstreams.drift.Detector;
import graphstreams.drift.bursts.BurstShiftDetector;
import graphstreams.drift.bursts.BurstShiftDetector.Settings;

/** {@link BurstShiftDetector} as a MOA change detector. */
public final class BurstShift extends BurstDetector {
  private static final long serialVersionUID = 1L;

  public FlagOption butterfliesOption =
      new FlagOption(
          "butterflies",
          'b',
          "Also watch each burst's butterflies (two sources with two targets in common) per edge,"
              + " to see rewiring that leaves the sizes alone.");

  public FloatOption thresholdOption =
      new FloatOption(
          "threshold",
          't',
          "The sum of standardised ranks at which it alarms. Lower is quicker, with more false"
              + " alarms.",
          Settings.DEFAULT.threshold(),
          0,
          Double.MAX_VALUE);

  public FloatOption slackOption =
      new FloatOption(
          "slack",
          'k',
          "What is taken off each standardised rank. Smaller shifts than this are ignored.",
          Settings.DEFAULT.slack(),
          0,
          1.5);

  public IntOption windowOption =
      new IntOption(
          "window",
          'w',
          "How many of the latest bursts a new one is ranked among.",
          Settings.DEFAULT.window(),
          50,
          1_000_000);

  public IntOption maxEdgesOption =
      new IntOption(
          "maxEdges",
          'e',
          "With -butterflies, the most edges of a burst that are searched.",
          Settings.DEFAULT.maxEdges(),
          4,
          100_000_000);

  @Override
  public String getPurposeString() {
    return "Finds lasting changes in how many edges come at a time, and says from what to what and"
        + " since when.";
  }

  @Override
  public Detector createDetector() {
    return new BurstShiftDetector(
        new Settings(
            quantumOption.getValue(),
            thresholdOption.getValue(),
            slackOption.getValue(),
            windowOption.getValue(),
            butterfliesOption.isSet(),
            maxEdgesOption.getValue()));
  }
}
