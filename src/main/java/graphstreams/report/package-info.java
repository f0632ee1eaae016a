/** What a reader is shown: the findings of an exploration, with pictures and pages below. */
@NullMarked
package graphstreams.report;

import org.jspecify.annotations.NullMarked;
