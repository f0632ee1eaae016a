/** The learner that hands graphs to a change detector in MOA's own tasks. */
@NullMarked
package moa.learners;

import org.jspecify.annotations.NullMarked;
