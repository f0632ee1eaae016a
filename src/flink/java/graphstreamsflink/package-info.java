/**
 * Mining and monitoring on Apache Flink. {@link graphstreamsflink.FlinkMain} runs the jobs on files
 * and Kafka topics, and {@link graphstreamsflink.DetectorOperator} puts a detector into any other
 * job.
 */
@NullMarked
package graphstreamsflink;

import org.jspecify.annotations.NullMarked;
