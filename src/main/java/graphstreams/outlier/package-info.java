/**
 * Scores how strange each graph of a stream is, given the graphs before it, and names its strangest
 * edges.
 */
@NullMarked
package graphstreams.outlier;

import org.jspecify.annotations.NullMarked;
