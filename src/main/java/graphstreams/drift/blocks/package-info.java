/**
 * Change detection on block summaries. A summary puts the vertices of a network into blocks and
 * gives the density of edges between every two blocks. {@link
 * graphstreams.drift.blocks.BscDetector} is the published test on such summaries, and {@link
 * graphstreams.drift.blocks.BlockShiftDetector} is the one to use.
 *
 * <p>Throughout, a partition is an array that gives each vertex its block, or -1 if it has none
 * yet. A block may be empty, so that the others keep their numbers from one snapshot to the next.
 */
@NullMarked
package graphstreams.drift.blocks;

import org.jspecify.annotations.NullMarked;
