/** Streams with known changes: made from a model, or drawn and joined from real graphs. */
@NullMarked
package graphstreams.generate;

import org.jspecify.annotations.NullMarked;
