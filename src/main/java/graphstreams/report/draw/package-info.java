/**
 * The pictures that the report and the GUI share: timelines by JFreeChart, and molecules (laid out
 * by CDK), networks, density maps and bars from a few plain shapes.
 */
@NullMarked
package graphstreams.report.draw;

import org.jspecify.annotations.NullMarked;
