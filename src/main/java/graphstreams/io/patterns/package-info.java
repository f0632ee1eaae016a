/** Reads the project's own pattern tables back. */
@NullMarked
package graphstreams.io.patterns;

import org.jspecify.annotations.NullMarked;
