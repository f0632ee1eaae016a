/** Change detection on a stream of numbers, and on one number taken from each graph. */
@NullMarked
package graphstreams.drift.values;

import org.jspecify.annotations.NullMarked;
