/**
 * The one data type, {@link graphstreams.graph.Graph}, and the stream that delivers it. Molecules,
 * communities, snapshots, single edges and mined patterns are all graphs.
 */
@NullMarked
package graphstreams.graph;

import org.jspecify.annotations.NullMarked;
