/** Tells the format of a file from its content. */
@NullMarked
package graphstreams.io.guess;

import org.jspecify.annotations.NullMarked;
