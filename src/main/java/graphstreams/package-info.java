/**
 * Mining, change detection and outlier scoring on streams of graphs, in plain Java. Data flows one
 * way: a source gives graphs, a detector turns them into changes, and writers record those. Nothing
 * below this package depends on MOA.
 */
@NullMarked
package graphstreams;

import org.jspecify.annotations.NullMarked;
