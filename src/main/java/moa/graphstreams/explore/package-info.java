/** Chooses a MOA stream for any file, and hands it to the core's explorer. */
@NullMarked
package moa.graphstreams.explore;

import org.jspecify.annotations.NullMarked;
