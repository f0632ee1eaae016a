/** Graphs and patterns as flat arrays of numbers, which the search and the matcher share. */
@NullMarked
package graphstreams.mining.index;

import org.jspecify.annotations.NullMarked;
