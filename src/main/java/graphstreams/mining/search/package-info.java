/** The search for subgraphs whose labels may repeat, such as molecule fragments. */
@NullMarked
package graphstreams.mining.search;

import org.jspecify.annotations.NullMarked;
