/**
 * What the MOA adapters share: the instance that carries a graph, the stored form of a learner, the
 * options that several classes have, and the checks of what options name.
 */
@NullMarked
package moa.graphstreams;

import org.jspecify.annotations.NullMarked;
