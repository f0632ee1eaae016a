package moa.graphstreams;

import graphstreams.state.Stateful;
import moa.options.OptionHandler;

/** A MOA object that is its options plus a {@link Stateful} state, and nothing else. */
public interface StateHolder extends OptionHandler, Stateful {}
