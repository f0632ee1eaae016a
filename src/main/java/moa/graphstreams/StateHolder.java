package moa.graphstreams;

import com.github.javacliparser.Option;
import graphstreams.Internal;
import graphstreams.state.Stateful;
import java.util.Objects;
import moa.options.OptionHandler;

/** A MOA object that is its options plus a {@link Stateful} state, and nothing else. */
@Internal
public interface StateHolder extends OptionHandler, Stateful {
  /** An option's value as a checkpoint records it: one text for all values that act alike. */
  default String storedValue(Option option) {
    return Objects.requireNonNullElse(option.getStateString(), "");
  }
}
