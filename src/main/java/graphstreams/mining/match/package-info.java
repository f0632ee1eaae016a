/** Finds known patterns in a graph whose labels may repeat. */
@NullMarked
package graphstreams.mining.match;

import org.jspecify.annotations.NullMarked;
