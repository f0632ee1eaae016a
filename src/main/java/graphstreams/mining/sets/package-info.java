/**
 * Mining and matching where no graph repeats a vertex label, as in a network whose vertices have
 * names. Such a graph is a set of vertices and edges, so no isomorphism test is needed.
 *
 * <p>No part of the API: {@code SubgraphMiner} and {@code PatternMatcher} turn to it by themselves.
 */
@NullMarked
package graphstreams.mining.sets;

import org.jspecify.annotations.NullMarked;
