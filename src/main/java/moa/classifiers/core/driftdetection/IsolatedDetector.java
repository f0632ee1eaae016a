package moa.classifiers.core.driftdetection;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
      own = new HDDM_W_Test.SampleInfo[detector instanceof HDDM_W_Test ? SHARED.size() : 0];
      exchange(false);
    }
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
