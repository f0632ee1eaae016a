package moa.graphstreams;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.Serializable;

/**
 * What Java serialisation writes in place of one of our learners, and so what MOA's {@code -O} and
 * {@code copy()} use: the learner's name on the command line, the value of every option, and its
 * state. Saved models name this class and its one field, so neither may ever change.
 */
@Internal
public final class StoredLearner implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] bytes;

  public StoredLearner(StateHolder learner) {
    StateWriter out = new StateWriter();
    out.writeString(learner.getClass().getName());
    Option[] options = learner.getOptions().getOptionArray();
    out.writeInt(options.length);
    for (Option option : options) {
      out.writeString(option.getName());
      out.writeOptional(option.getValueAsCLIString(), out::writeString);
    }
    out.writeBytes(StateWriter.bytesOf(learner));
    bytes = out.toBytes();
  }

  private Object readResolve() {
    StateReader in = new StateReader(bytes);
    String name = in.readString();
    StateHolder learner;
    try {
      learner = Class.forName(name).asSubclass(StateHolder.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new InputException("the saved model needs " + name + ", which is not installed", e);
    }
    for (int left = in.readInt(); left > 0; left--) {
      String optionName = in.readString();
      Option option = learner.getOptions().getOption(optionName);
      String value = in.readOptional(in::readString);
      if (option == null) {
        throw new InputException("saved by a newer release: " + name + " has no -" + optionName);
      } else if (value != null || option instanceof FlagOption) {
        option.setValueViaCLIString(value);
      }
    }
    return StateReader.restore(learner, in.readBytes());
  }
}
