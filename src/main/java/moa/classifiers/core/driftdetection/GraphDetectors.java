package moa.classifiers.core.driftdetection;

import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.drift.Detector;
import graphstreams.drift.ValueDetector;
import graphstreams.drift.values.GraphMeasure;
import graphstreams.drift.values.MeasureDetector;
import graphstreams.drift.values.Scale;
import graphstreams.state.StateWriter;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes core detectors from any of MOA's change detectors, ours included. */
public final class GraphDetectors {
  /** The measure that a scalar detector watches unless the user names another. */
  public static final String DEFAULT_MEASURE = "edges";

  /** The purpose of an option that names a measure. */
  public static final String MEASURE_PURPOSE =
      "The number that a detector of numbers takes from each graph: "
          + GraphMeasure.FORMS
          + ". It is scaled to suit the detector, unless raw:, rank: or bit: stands before it.";

  private static final Set<Class<?>> SEE_FALLS =
      Set.of(
          SeqDrift1ChangeDetector.class, SeqDrift2ChangeDetector.class, SEEDChangeDetector.class);

  /** These count ones, or have bounds that are tight only for the variance of bits. */
  private static final Set<Class<?>> NEED_BITS =
      Set.of(
          DDM.class,
          EDDM.class,
          RDDM.class,
          STEPD.class,
          HDDM_A_Test.class,
          HDDM_W_Test.class,
          EWMAChartDM.class,
          SeqDrift1ChangeDetector.class,
          SeqDrift2ChangeDetector.class,
          EnsembleDriftDetectionMethods.class);

  /** These sample with {@code Math.random()}, which nobody can seed. */
  private static final Set<Class<?>> UNSEEDED =
      Set.of(SeqDrift1ChangeDetector.class, SeqDrift2ChangeDetector.class);

  private GraphDetectors() {}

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
    return of(detector, measure, NEED_BITS.contains(detector.getClass()) ? Scale.BIT : Scale.RANK);
  }

  private static Detector of(ChangeDetector detector, GraphMeasure measure, Scale scale) {
    return new MeasureDetector(measure, scale, valueDetectors(detector), notes(detector));
  }

  /**
   * Gives a new, untrained test with the detector's options at each call. It is meant for values
   * from 0 to 1, and alarms on falls as well as on rises unless its options say otherwise.
   */
  public static Supplier<ValueDetector> valueDetectors(ChangeDetector detector) {
    if (detector instanceof GraphChangeDetector) {
      throw new InputException(
          detector.getClass().getSimpleName()
              + " needs graphs: name a detector of numbers here, such as ADWINChangeDetector");
    }
    if (detector instanceof SeqDrift ours) {
      return ours::createDetector;
    }
    boolean mirrored = !SEE_FALLS.contains(detector.getClass());
    Class<? extends ChangeDetector> type = detector.getClass();
    Option[] options =
        Stream.of(detector.getOptions().getOptionArray()).map(Option::copy).toArray(Option[]::new);
    return () -> new MoaValueDetector(() -> fresh(type, options), mirrored);
  }

  /** What a result should say about a detector of numbers. */
  public static List<String> notes(ChangeDetector detector) {
    return UNSEEDED.contains(detector.getClass())
        ? List.of(
            detector.getClass().getSimpleName()
                + " draws unseeded random numbers, so a second run may differ.")
        : List.of();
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

  /** MOA's copy() fails on some used detectors, and is slow. */
  private static ChangeDetector fresh(Class<? extends ChangeDetector> type, Option[] options) {
    ChangeDetector detector;
    try {
      detector = type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new InputException(type.getName() + " cannot be made without arguments", e);
    }
    for (Option option : options) {
      String value = option.getValueAsCLIString();
      if (value != null) {
        detector.getOptions().getOption(option.getName()).setValueViaCLIString(value);
      }
    }
    detector.prepareForUse();
    detector.resetLearning();
    return detector;
  }
}
