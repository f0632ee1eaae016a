/**
 * Frequent, closed and maximal connected subgraphs of a set of graphs, and the matching of known
 * patterns against new graphs.
 */
@NullMarked
package graphstreams.mining;

import org.jspecify.annotations.NullMarked;
