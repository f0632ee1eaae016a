package moa.graphstreams.values;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.EnsembleDriftDetectionMethods;
import moa.classifiers.core.driftdetection.HDDM_W_Test;
import moa.options.ClassOption;

/**
 * One of MOA's detectors, kept apart from all others. {@code HDDM_W_Test} holds its averages in
 * static fields, so any two of them spoil each other. Here each has its own, which are put in place
 * for the length of a call.
 */
final class IsolatedDetector {
  private static final List<Field> SHARED =
      Stream.of(HDDM_W_Test.class.getDeclaredFields())
          .filter(field -> field.getType() == HDDM_W_Test.SampleInfo.class)
          .filter(Field::trySetAccessible)
          .toList();

  private ChangeDetector detector;
  private final HDDM_W_Test.SampleInfo[] own;

  IsolatedDetector(Supplier<ChangeDetector> fresh) {
    synchronized (SHARED) {
      detector = fresh.get();
      own = new HDDM_W_Test.SampleInfo[usesSharedFields(detector) ? SHARED.size() : 0];
      exchange(false);
    }
  }

  /**
   * Does work that may reset the static fields, as making a detector does, while none is in use.
   */
  static <T> T betweenCalls(Supplier<T> work) {
    synchronized (SHARED) {
      return work.get();
    }
  }

  private static boolean usesSharedFields(Object detector) {
    return detector instanceof HDDM_W_Test
        || (detector instanceof EnsembleDriftDetectionMethods ensemble
            && Stream.of(ensemble.changeDetectorsOption.getList())
                .anyMatch(
                    member -> usesSharedFields(((ClassOption) member).getPreMaterializedObject())));
  }

  /** For reading its answers; anything that changes it goes through this class. */
  ChangeDetector detector() {
    return detector;
  }

  void input(double value) {
    if (own.length == 0) {
      detector.input(value);
    } else {
      alone(() -> detector.input(value));
    }
  }

  void reset() {
    alone(detector::resetLearning);
  }

  void write(ObjectOutputStream out) throws IOException {
    out.writeObject(detector);
    for (HDDM_W_Test.SampleInfo sample : own) {
      out.writeDouble(sample.EWMA_Estimator);
      out.writeDouble(sample.independentBoundedConditionSum);
    }
  }

  void read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    detector = (ChangeDetector) in.readObject();
    for (HDDM_W_Test.SampleInfo sample : own) {
      sample.EWMA_Estimator = in.readDouble();
      sample.independentBoundedConditionSum = in.readDouble();
    }
  }

  private void alone(Runnable call) {
    synchronized (SHARED) {
      exchange(true);
      call.run();
      exchange(false);
    }
  }

  private void exchange(boolean intoMoa) {
    try {
      for (int i = 0; i < own.length; i++) {
        if (intoMoa) {
          SHARED.get(i).set(null, own[i]);
        } else {
          own[i] = (HDDM_W_Test.SampleInfo) SHARED.get(i).get(null);
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The fields were made accessible", e);
    }
  }
}
