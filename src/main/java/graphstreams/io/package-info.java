/**
 * Reads and writes graph files and edge lists. {@link graphstreams.io.GraphFiles} and its
 * neighbours are the way in. The readers and writers themselves are in the subpackages.
 */
@NullMarked
package graphstreams.io;

import org.jspecify.annotations.NullMarked;
