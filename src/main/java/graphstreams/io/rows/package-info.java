/** Tables that are not stored as lines of cells: workbooks, JSON records and Parquet. */
@NullMarked
package graphstreams.io.rows;

import org.jspecify.annotations.NullMarked;
