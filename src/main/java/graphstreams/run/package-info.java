/**
 * The loop that feeds a stream to a learner and writes its tables. A {@link graphstreams.run.Run}
 * does the reading, checkpoints and stopping for any {@link graphstreams.run.LearnerJob}; {@link
 * graphstreams.run.Monitoring} is the job that watches for change.
 */
@NullMarked
package graphstreams.run;

import org.jspecify.annotations.NullMarked;
