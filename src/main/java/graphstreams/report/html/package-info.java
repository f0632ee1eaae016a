/**
 * The page {@code report.html}: one file of bounded size that holds no script and asks for nothing
 * outside itself. {@link graphstreams.report.html.Report} is the way in.
 */
@NullMarked
package graphstreams.report.html;

import org.jspecify.annotations.NullMarked;
