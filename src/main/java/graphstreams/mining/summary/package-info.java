/** Patterns for a reader: which few of many to show, and what to call them. */
@NullMarked
package graphstreams.mining.summary;

import org.jspecify.annotations.NullMarked;
