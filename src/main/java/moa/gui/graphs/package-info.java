/**
 * The Graph Streams tab of MOA's window. Reading, detecting, drawing patterns and saving all happen
 * off Swing's thread.
 */
@NullMarked
package moa.gui.graphs;

import org.jspecify.annotations.NullMarked;
