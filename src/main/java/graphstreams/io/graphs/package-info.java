/** Files of whole graphs other than molecules. */
@NullMarked
package graphstreams.io.graphs;

import org.jspecify.annotations.NullMarked;
