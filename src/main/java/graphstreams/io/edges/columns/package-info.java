/**
 * Finds which column of an edge list is which, from the words in the header and from the values.
 * {@link graphstreams.io.edges.columns.ColumnGuess} is the way in.
 */
@NullMarked
package graphstreams.io.edges.columns;

import org.jspecify.annotations.NullMarked;
