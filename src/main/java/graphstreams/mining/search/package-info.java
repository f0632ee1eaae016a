/**
 * The search for subgraphs whose labels may repeat, such as molecule fragments. {@link
 * graphstreams.mining.search.Search} is the miner and {@link graphstreams.mining.search.PrefixTree}
 * the matcher.
 */
@NullMarked
package graphstreams.mining.search;

import org.jspecify.annotations.NullMarked;
