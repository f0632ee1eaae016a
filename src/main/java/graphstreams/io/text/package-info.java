/** From bytes to records: lines, tables, numbers and times, and the account of bad records. */
@NullMarked
package graphstreams.io.text;

import org.jspecify.annotations.NullMarked;
