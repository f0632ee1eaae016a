package graphstreams.outlier.surprise;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.outlier.OutlierScorer;

/**
 * The options of EdgeSurprise, which scores an edge by how unlike its ends it is, how rare in the
 * stream and how much part of a burst, and gathers odd edges into incidents. It needs no unit of
 * time, follows directions, and does not score weights or labels.
 *
 * <p>An edge costs constant time. The caps are rounded down to powers of two; near them, vertices
 * and pairs that were unseen for long are forgotten.
 *
 * @param rare whether to leave out how busy the ends are, to find quiet intruders
 * @param maxVertices the most vertices that are remembered, at 224 bytes each
 * @param maxPairs the most pairs that are remembered, at 48 bytes each
 * @param share the share of ordinary edges to flag; those of large incidents come on top
 * @param warmUp the first graphs, which are learnt but not flagged; as many edges join no incident
 */
public record SurpriseSettings(
    boolean rare, int maxVertices, int maxPairs, double share, int warmUp) {
  /** The whole score, tables of 55 MB at most, and one ordinary edge in a hundred flagged. */
  public static final SurpriseSettings DEFAULT =
      new SurpriseSettings(false, 1 << 17, 1 << 19, 0.01, 100);

  /** The most that either cap can be. */
  @Internal public static final int LARGEST_CAP = 1 << 26;

  public SurpriseSettings {
    String range = " must be from " + Slots.BUCKET + " to " + LARGEST_CAP;
    require(
        maxVertices >= Slots.BUCKET && maxVertices <= LARGEST_CAP,
        "-maxVertices" + range,
        maxVertices);
    require(maxPairs >= Slots.BUCKET && maxPairs <= LARGEST_CAP, "-maxPairs" + range, maxPairs);
    require(warmUp >= 0, "-warmUp must be 0 or more", warmUp);
  }

  /** A new, untrained scorer. */
  public OutlierScorer newScorer() {
    return new SurpriseScorer(this);
  }
}
