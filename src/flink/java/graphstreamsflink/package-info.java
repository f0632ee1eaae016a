/**
 * Mining and monitoring on Apache Flink. {@link graphstreamsflink.FlinkMain} runs the two jobs on
 * files, and {@link graphstreamsflink.DetectorOperator} puts a detector into any other job.
 */
@NullMarked
package graphstreamsflink;

import org.jspecify.annotations.NullMarked;
