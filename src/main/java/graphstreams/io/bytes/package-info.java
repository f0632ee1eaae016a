/** From a file name to plain bytes: standard input, examples, compression and archives. */
@NullMarked
package graphstreams.io.bytes;

import org.jspecify.annotations.NullMarked;
