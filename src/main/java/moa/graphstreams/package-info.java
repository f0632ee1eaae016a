/**
 * What the MOA adapters share: the instance that carries a graph, and the stored form of a learner.
 */
@NullMarked
package moa.graphstreams;

import org.jspecify.annotations.NullMarked;
