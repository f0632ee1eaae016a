/**
 * Looks at a file, chooses the methods that fit, and runs them. Each part of the result stands
 * alone, and comes with the command that repeats it.
 */
@NullMarked
package graphstreams.explore;

import org.jspecify.annotations.NullMarked;
