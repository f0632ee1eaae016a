/**
 * What a run leaves behind. A file is either replaced whole or grows by whole rows, so a fault
 * never leaves half a result, and a user's text stays text.
 */
@NullMarked
package graphstreams.output;

import org.jspecify.annotations.NullMarked;
