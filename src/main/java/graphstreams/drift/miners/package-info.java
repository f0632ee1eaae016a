/**
 * The stream miners. All are one loop, {@link graphstreams.drift.miners.StreamMiner}, which matches
 * each graph on arrival and mines now and then; they differ in their window and their change test.
 */
@NullMarked
package graphstreams.drift.miners;

import org.jspecify.annotations.NullMarked;
