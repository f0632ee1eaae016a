package graphstreams.drift;

import graphstreams.drift.Evidence.LinkShift;
import java.util.List;

/**
 * A network before and after an alarm, whole enough to explore in a tool such as Gephi. Vertices go
 * by their labels.
 *
 * @param directed whether a link has a direction
 * @param vertices all that were there before or after
 * @param links the {@link #MOST_LINKS} that moved most, if there are more
 */
public record ChangedNetwork(boolean directed, List<Vertex> vertices, List<LinkShift> links) {
  /** More links than this make no picture. */
  public static final int MOST_LINKS = 50_000;

  /**
   * One vertex.
   *
   * @param label its label in the stream
   * @param before the weight of its links in a snapshot before
   * @param after the same after
   * @param blockBefore its block before, from 1, or 0 for none
   * @param blockAfter the same after
   */
  public record Vertex(
      String label, double before, double after, int blockBefore, int blockAfter) {}
}
