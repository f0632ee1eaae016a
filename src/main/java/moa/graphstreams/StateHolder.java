package moa.graphstreams;

import graphstreams.Internal;
import graphstreams.state.Stateful;
import moa.options.OptionHandler;

/** A MOA object that is its options plus a {@link Stateful} state, and nothing else. */
@Internal
public interface StateHolder extends OptionHandler, Stateful {}
