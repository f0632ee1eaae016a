/**
 * The detector contract: a graph goes in, and measurements and now and then a {@link
 * graphstreams.drift.Change} come out. Each family of detectors has a subpackage.
 */
@NullMarked
package graphstreams.drift;

import org.jspecify.annotations.NullMarked;
