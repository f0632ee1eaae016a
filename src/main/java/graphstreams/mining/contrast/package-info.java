/**
 * The patterns that set one group of graphs apart from another, with tests that allow for the
 * search.
 */
@NullMarked
package graphstreams.mining.contrast;

import org.jspecify.annotations.NullMarked;
