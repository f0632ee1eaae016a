package moa.classifiers.core.driftdetection;

import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.Detector;
import graphstreams.drift.ValueDetector;
import graphstreams.drift.values.GraphMeasure;
import graphstreams.drift.values.MeasureDetector;
import graphstreams.drift.values.Scale;
import graphstreams.state.StateWriter;
import java.util.function.Supplier;
import moa.graphstreams.TextOption;
import moa.graphstreams.values.MoaDetectors;

/** Makes core detectors from any of MOA's change detectors, ours included. */
@Internal
public final class GraphDetectors {
  /** The measure that a scalar detector watches unless the user names another. */
  public static final String DEFAULT_MEASURE = "edges";

  /** The purpose of an option that names a measure. */
  public static final String MEASURE_PURPOSE =
      "The number that a detector of numbers takes from each graph: "
          + GraphMeasure.FORMS
          + ". It is scaled to suit the detector, unless raw:, rank: or bit: stands before it.";

  private GraphDetectors() {}

  /** The option that names one measure. */
  public static StringOption newMeasureOption() {
    return TextOption.of("measure", 'm', MEASURE_PURPOSE, DEFAULT_MEASURE);
  }

  /** Refuses a measure that the user named for a detector that would ignore it. */
  public static void refuseIdleMeasure(ChangeDetector detector, String measure) {
    if (detector instanceof GraphChangeDetector && !measure.equals(DEFAULT_MEASURE)) {
      String name = detector.getClass().getSimpleName();
      boolean meantSupport =
          measure.matches("[0-9.]+%?") && detector.getOptions().getOption("support") != null;
      throw new InputException(
          "-measure is for detectors of numbers; "
              + name
              + " takes graphs"
              + (meantSupport
                  ? ", and a support goes inside its quotes: \"" + name + " -m " + measure + "\""
                  : ""));
    }
  }

  /**
   * A new, untrained detector on graphs. A {@link GraphChangeDetector} gives its own and ignores
   * the measure; any other watches the measure, as {@link #MEASURE_PURPOSE} describes it.
   */
  public static Detector of(ChangeDetector detector, String measureText) {
    if (detector instanceof GraphChangeDetector ours) {
      return ours.createDetector();
    }
    String text = measureText.strip();
    for (Scale scale : Scale.values()) {
      if (text.startsWith(scale + ":")) {
        return of(detector, GraphMeasure.parse(text.substring(text.indexOf(':') + 1)), scale);
      }
    }
    GraphMeasure measure = GraphMeasure.parse(text);
    if (measure.isBit()) {
      return of(detector, measure, Scale.RAW);
    }
    return of(detector, measure, MoaDetectors.needsBits(detector) ? Scale.BIT : Scale.RANK);
  }

  private static Detector of(ChangeDetector detector, GraphMeasure measure, Scale scale) {
    return new MeasureDetector(
        measure, scale, valueDetectors(detector), MoaDetectors.notes(detector));
  }

  /**
   * Gives a new, untrained test with the detector's options at each call. It is meant for values
   * from 0 to 1, and alarms on falls as well as on rises unless its options say otherwise.
   */
  static Supplier<ValueDetector> valueDetectors(ChangeDetector detector) {
    if (detector instanceof GraphChangeDetector) {
      throw new InputException(
          detector.getClass().getSimpleName()
              + " needs graphs: name a detector of numbers here, such as ADWINChangeDetector");
    }
    return detector instanceof SeqDrift ours
        ? ours::createDetector
        : MoaDetectors.valueDetectors(detector);
  }

  /**
   * Whether what this class makes from the detector can be saved after use. MOA's SeqDrift1,
   * SeqDrift2 and SEED cannot; any detector is judged by a short trial.
   */
  public static boolean canBeSaved(ChangeDetector detector) {
    if (detector instanceof GraphMeasureDetector wrapper) {
      return canBeSaved(wrapper.scalarDetector());
    }
    if (detector instanceof AdaGraphMiner miner) {
      ChangeDetector plugged = miner.pluggedDetector();
      return plugged == null || canBeSaved(plugged);
    }
    if (detector instanceof GraphChangeDetector) {
      return true;
    }
    ValueDetector trial = valueDetectors(detector).get();
    for (int i = 0; i < 1000; i++) {
      trial.observe(i % 2);
    }
    try {
      return StateWriter.bytesOf(trial).length > 0;
    } catch (InputException e) {
      return false;
    }
  }
}
