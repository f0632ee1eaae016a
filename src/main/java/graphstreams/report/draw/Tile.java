package graphstreams.report.draw;

import graphstreams.Internal;
import java.util.List;

/**
 * One thing drawn, as the report and the GUI both show it. {@link Tiles} makes them.
 *
 * @param heading a few words above it
 * @param ink the colour of the heading, as RGB
 * @param pictures from top to bottom
 * @param caption the same in words, of bounded length; may be empty
 */
@Internal
public record Tile(String heading, int ink, List<Sketch> pictures, String caption) {}
