/** The writers of graph files. */
@NullMarked
package graphstreams.io.write;

import org.jspecify.annotations.NullMarked;
