package moa.graphstreams.values;

import com.github.javacliparser.IntOption;
import graphstreams.InputException;
import graphstreams.drift.ValueDetector;
import graphstreams.drift.ValueDetector.Signal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.function.Supplier;
import moa.classifiers.core.driftdetection.ChangeDetector;
import org.jspecify.annotations.Nullable;

/**
 * One of MOA's scalar detectors as a {@link ValueDetector}. For one that sees only rises, a second
 * copy watches 1 minus the value. Their state can be had only through Java serialisation.
 */
final class MoaValueDetector implements ValueDetector {
  private final IsolatedDetector direct;
  private final @Nullable IsolatedDetector mirror;

  MoaValueDetector(Supplier<ChangeDetector> fresh, boolean mirrored) {
    direct = new IsolatedDetector(fresh);
    mirror = mirrored ? new IsolatedDetector(fresh) : null;
  }

  @Override
  public Signal observe(double value) {
    if (!Double.isFinite(value)) {
      // ADWIN would take it, and never alarm again.
      throw new InputException(name() + " needs finite values, not " + value);
    }
    try {
      return signal(value);
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      // MOA's options allow values, such as a window of 0, that its detectors cannot work with.
      throw new InputException(name() + " cannot work with these options (" + e + ")", e);
    }
  }

  @Override
  public int fewestValues() {
    // Those that work in blocks compare one block with another.
    return direct.detector().getOptions().getOption('b') instanceof IntOption size
            && size.getName().startsWith("block")
        ? 2 * size.getValue()
        : 1;
  }

  private Signal signal(double value) {
    direct.input(value);
    boolean drift = direct.detector().getChange();
    boolean warning = direct.detector().getWarningZone();
    if (mirror != null) {
      mirror.input(1 - value);
      // The copy that did not alarm must forget the old level too.
      if (drift != mirror.detector().getChange()) {
        (drift ? mirror : direct).reset();
        drift = true;
      }
      warning |= mirror.detector().getWarningZone();
    }
    return drift ? Signal.DRIFT : warning ? Signal.WARNING : Signal.NONE;
  }

  @Override
  public void save(StateWriter out) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
      direct.write(objects);
      if (mirror != null) {
        mirror.write(objects);
      }
    } catch (IOException e) {
      throw new InputException(name() + " cannot be saved or copied once it has been used", e);
    }
    out.writeBytes(bytes.toByteArray());
  }

  @Override
  public void restore(StateReader in) {
    try (var objects = new ObjectInputStream(new ByteArrayInputStream(in.readBytes()))) {
      objects.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter(
              direct.detector().getClass().getPackageName()
                  + ".*;moa.**;com.github.javacliparser.*;java.lang.*;java.util.*;!*"));
      direct.read(objects);
      if (mirror != null) {
        mirror.read(objects);
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new InputException("the saved state of " + name() + " cannot be read: " + e, e);
    }
  }

  private String name() {
    return direct.detector().getClass().getSimpleName();
  }
}
