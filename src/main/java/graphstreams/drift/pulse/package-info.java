/** NetworkPulse: passing events and lasting drifts in the weighted snapshots of one network. */
@NullMarked
package graphstreams.drift.pulse;

import org.jspecify.annotations.NullMarked;
