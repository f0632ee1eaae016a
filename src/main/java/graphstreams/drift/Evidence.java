package graphstreams.drift;

import graphstreams.graph.Graph;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A part of the explanation of a {@link Change}. */
public sealed interface Evidence {
  /** How a pattern's support moved. */
  enum Movement {
    /** It became frequent. */
    APPEARED,
    /** It ceased to be frequent. */
    VANISHED,
    ROSE,
    FELL;

    /** The word in tables and descriptions. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A pattern whose support moved. Every shift of a change is a row of {@code shifts.csv}.
   *
   * @param pattern the subgraph
   * @param movement how it moved
   * @param before its support before the change, from 0 to 1
   * @param after its support after the change, from 0 to 1
   * @param score how strong the shift is, in the detector's own statistic
   * @param headline whether it is one of the few that tell the story, which a report draws
   */
  record PatternShift(
      Graph pattern, Movement movement, double before, double after, double score, boolean headline)
      implements Evidence {}

  /**
   * A graph of the stream that shows what a change means.
   *
   * @param graph the graph
   * @param after whether it came after the change
   * @param pattern a headline that it holds, and that is more common on its side; or none
   */
  record Example(Graph graph, boolean after, @Nullable Graph pattern) implements Evidence {}

  /**
   * A network summed up as blocks of vertices, drawn as a density map.
   *
   * @param title which network this is, such as "before"
   * @param sizes the number of vertices in each block
   * @param densities the share of possible edges present, from each block to each block
   */
  record BlockMap(String title, List<Integer> sizes, List<List<Double>> densities)
      implements Evidence {}

  /**
   * A number whose level moved.
   *
   * @param measure what was measured, such as "burst size"
   * @param before its level before the change
   * @param after its level after the change
   */
  record LevelShift(String measure, double before, double after) implements Evidence {}

  /**
   * The part of a network that an alarm is about, before and after.
   *
   * @param before what the first figures are, such as "usual: median of the last 4 Mondays"
   * @param after what the second figures are
   * @param directed whether a link has a direction
   * @param weighted whether a vertex's figure is the weight of its links, and not their number
   * @param totals figures of the whole network, as expected and as found
   * @param vertices those that moved most, from the top, each under its name
   * @param links those worth drawing, from the top
   */
  record NetworkShift(
      String before,
      String after,
      boolean directed,
      boolean weighted,
      List<LevelShift> totals,
      List<LevelShift> vertices,
      List<LinkShift> links)
      implements Evidence {}

  /** The weight of a link between two named vertices; 0 where it was absent. */
  record LinkShift(String source, String target, double before, double after) {}
}
