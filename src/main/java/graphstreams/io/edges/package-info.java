/** Edge lists: their columns and rows, snapshots, and known events. */
@NullMarked
package graphstreams.io.edges;

import org.jspecify.annotations.NullMarked;
