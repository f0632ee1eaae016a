/** Every stream miner and detector as a MOA change detector: options in, one call to the core. */
@NullMarked
package moa.classifiers.core.driftdetection;

import org.jspecify.annotations.NullMarked;
