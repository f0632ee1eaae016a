/**
 * KARMA: change in a network's frequent connected subnetworks, block by block, and the subnetworks
 * that emerged.
 */
@NullMarked
package graphstreams.drift.karma;

import org.jspecify.annotations.NullMarked;
