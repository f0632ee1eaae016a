package graphstreams.drift.miners;

import graphstreams.mining.Pattern;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The patterns of some graphs, and what was given up to find them.
 *
 * @param patterns exact under the limits below
 * @param raisedCount the least count, if it is above the one asked for
 * @param edgeLimit the most edges of a pattern, if that is below the setting
 * @param leftOut the places in the list of the graphs that were too hard to mine
 */
record Mined(
    List<Pattern> patterns,
    OptionalLong raisedCount,
    OptionalInt edgeLimit,
    List<Integer> leftOut) {}
