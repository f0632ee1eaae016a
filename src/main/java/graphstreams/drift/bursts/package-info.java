/**
 * Detectors for streams of timestamped edges. They cut the stream into bursts, one for each new
 * timestamp, and watch the bursts' sizes or the butterflies in them.
 */
@NullMarked
package graphstreams.drift.bursts;

import org.jspecify.annotations.NullMarked;
