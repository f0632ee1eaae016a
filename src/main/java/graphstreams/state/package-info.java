/**
 * The stored form of a learner: plain values in a fixed order, free of class and field names.
 * Checkpoints, MOA's saved models and copies all use it.
 */
@NullMarked
package graphstreams.state;

import org.jspecify.annotations.NullMarked;
