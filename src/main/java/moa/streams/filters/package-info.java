/** Filters that let MOA's and Weka's ordinary learners read graphs. */
@NullMarked
package moa.streams.filters;

import org.jspecify.annotations.NullMarked;
