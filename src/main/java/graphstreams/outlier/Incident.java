package graphstreams.outlier;

import graphstreams.graph.Time;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Odd edges that came close together and share their ends: one line in place of many scores.
 *
 * @param kind the shape of those edges
 * @param firstGraph the place of its first edge among the graphs observed, from 1
 * @param lastGraph that of its last edge
 * @param start the earliest time of its edges, if they have times
 * @param end the latest
 * @param edges how many odd edges it has; ordinary ones between the same vertices are not counted
 * @param weight the sum of its edges' scores above the threshold; a heavier one matters more
 * @param description one sentence on who did what
 * @param directed whether its links have a direction
 * @param pairs on how many pairs of vertices its edges lie, at least
 * @param links a few of those pairs, the most telling first
 */
public record Incident(
    Kind kind,
    long firstGraph,
    long lastGraph,
    @Nullable Time start,
    @Nullable Time end,
    long edges,
    double weight,
    String description,
    boolean directed,
    int pairs,
    List<Link> links) {

  /**
   * Steady traffic has incidents too, as a share of its edges is flagged, but seldom of this
   * weight.
   */
  public static final double SLIGHT = 30;

  /** The shape of an incident. Saved runs hold its place in this list, which only grows. */
  public enum Kind {
    /** Many edges on one pair. */
    FLOOD,
    /** One source and many targets; without directions, one vertex and many partners. */
    FAN_OUT,
    /** Many sources and one target. */
    FAN_IN,
    /** Several sources and several targets, with many of the pairs between them. */
    DENSE_BLOCK,
    /** A few edges on a few pairs. */
    NEW_LINK,
    /** Any other shape. */
    GROUP;

    /** The name in tables, such as {@code fan-out} or {@code new link}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace("fan_", "fan-").replace('_', ' ');
    }
  }

  /** A pair of vertices, and how many of an incident's edges join them. */
  public record Link(String source, String target, long edges) {}

  public Incident {
    links = List.copyOf(links);
  }
}
