/** Summaries of a stream in fixed memory, shared by the burst detectors and the outlier scorers. */
@NullMarked
package graphstreams.sketch;

import org.jspecify.annotations.NullMarked;
