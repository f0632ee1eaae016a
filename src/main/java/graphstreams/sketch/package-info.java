/**
 * Small parts that the detectors and the outlier scorers share: windows of fixed size, hashed names
 * and rounded figures. Public for their sake alone, and no part of the API.
 */
@NullMarked
package graphstreams.sketch;

import org.jspecify.annotations.NullMarked;
