package graphstreams.outlier;

import static graphstreams.Checks.require;

import graphstreams.InputException;

/**
 * The options of NoveltyOutlier. An edge is surprising when its ends are busy, have not met and
 * share no neighbours: its surprise is −ln((c + J + 0.01) / (√(d₁·d₂) + 1)), where c counts the
 * edge so far, d counts the edges at each end, and J is the Jaccard overlap of the ends'
 * neighbours.
 *
 * <p>An edge costs constant time. Beyond the caps, the vertices and pairs unseen for longest are
 * forgotten. An edge that repeats becomes normal, so a flood between two vertices is not found.
 *
 * @param byMean whether a graph scores as the mean of its edges, not as its strangest
 * @param halfLife after how many graphs an edge counts half, or 0 for never
 * @param maxVertices the most vertices that are remembered, at about 350 bytes each
 * @param maxPairs the most pairs that are remembered, at about 45 bytes each
 * @param share the share of graphs to flag
 * @param warmUp the first graphs, which are learnt but neither flagged nor seen by the alarm rule
 */
public record NoveltySettings(
    boolean byMean, int halfLife, int maxVertices, int maxPairs, double share, int warmUp) {
  /** The strangest edge decides, nothing fades, and one graph in a hundred is flagged. */
  public static final NoveltySettings DEFAULT =
      new NoveltySettings(false, 0, 90_000, 350_000, 0.01, 100);

  public NoveltySettings {
    require(halfLife >= 0, "-halfLife must be 0 or more", halfLife);
    if (maxVertices < 2 || maxPairs < 1) {
      throw new InputException("-maxVertices must be 2 at least, and -maxPairs 1");
    }
  }

  /** A new, untrained scorer. */
  public OutlierScorer newScorer() {
    return new EdgeScorer(new NoveltyModel(this), byMean, new ShareRule(share), warmUp);
  }
}
