/** EdgeSurprise: a score for each edge of a stream, and the incidents that odd edges form. */
@NullMarked
package graphstreams.outlier.surprise;

import org.jspecify.annotations.NullMarked;
