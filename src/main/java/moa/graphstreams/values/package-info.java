/**
 * MOA's own detectors of numbers as the core's {@link graphstreams.drift.ValueDetector}, with what
 * each needs to work there: bits, a mirror image, or its static fields kept apart.
 */
@NullMarked
package moa.graphstreams.values;

import org.jspecify.annotations.NullMarked;
