package moa.graphstreams.values;

import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.ValueDetector;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.DDM;
import moa.classifiers.core.driftdetection.EDDM;
import moa.classifiers.core.driftdetection.EWMAChartDM;
import moa.classifiers.core.driftdetection.EnsembleDriftDetectionMethods;
import moa.classifiers.core.driftdetection.HDDM_A_Test;
import moa.classifiers.core.driftdetection.HDDM_W_Test;
import moa.classifiers.core.driftdetection.RDDM;
import moa.classifiers.core.driftdetection.SEEDChangeDetector;
import moa.classifiers.core.driftdetection.STEPD;
import moa.classifiers.core.driftdetection.SeqDrift1ChangeDetector;
import moa.classifiers.core.driftdetection.SeqDrift2ChangeDetector;

/** What is known of MOA's own detectors of numbers, and the way to run one in the core. */
@Internal
public final class MoaDetectors {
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

  private MoaDetectors() {}

  /** Gives a new, untrained test with the detector's present options at each call. */
  public static Supplier<ValueDetector> valueDetectors(ChangeDetector detector) {
    if (detector instanceof EnsembleDriftDetectionMethods ensemble
        && ensemble.changeDetectorsOption.getList().length == 0) {
      throw new InputException("EnsembleDriftDetectionMethods needs members, as in -c DDM,RDDM");
    }
    boolean mirrored = !SEE_FALLS.contains(detector.getClass());
    Class<? extends ChangeDetector> type = detector.getClass();
    Option[] options =
        Stream.of(detector.getOptions().getOptionArray()).map(Option::copy).toArray(Option[]::new);
    return () -> new MoaValueDetector(() -> fresh(type, options), mirrored);
  }

  /** Makes detectors while other threads may be running some: a new one can disturb those. */
  public static <T> T makeSafely(Supplier<T> maker) {
    return IsolatedDetector.betweenCalls(maker);
  }

  /** Whether the detector is of use only on zeros and ones. */
  public static boolean needsBits(ChangeDetector detector) {
    return NEED_BITS.contains(detector.getClass());
  }

  /** What a result should say about a detector of numbers. */
  public static List<String> notes(ChangeDetector detector) {
    return UNSEEDED.contains(detector.getClass())
        ? List.of(
            detector.getClass().getSimpleName()
                + " draws unseeded random numbers, so a second run may differ.")
        : List.of();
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
