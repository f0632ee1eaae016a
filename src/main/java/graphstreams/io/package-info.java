/**
 * Reads and writes graph files and edge lists. {@link graphstreams.io.GraphFiles} and its
 * neighbours are the way in. Every reader stands on one layer: {@code Input} undoes compression,
 * {@code Lines} encodings and line ends, {@code TableLayout} and {@code Cells} split tables, and
 * {@code ReadLog} accounts for bad records.
 */
@NullMarked
package graphstreams.io;

import org.jspecify.annotations.NullMarked;
