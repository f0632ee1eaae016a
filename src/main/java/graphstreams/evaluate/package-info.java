/** Scores a detector's alarms against the changes that are known to be in a stream. */
@NullMarked
package graphstreams.evaluate;

import org.jspecify.annotations.NullMarked;
