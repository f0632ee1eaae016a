package graphstreams.outlier;

import static graphstreams.Checks.require;

/**
 * The options of GOutlier, from Aggarwal, Zhao and Yu, "Outlier Detection in Graph Streams". Each
 * reservoir samples edges in the order of its own hash until a component grows too large; the
 * components are the parts of a partition. An edge's fit is the median, over the reservoirs, of how
 * often edges join the parts of its ends. A graph's score is −ln of its edges' geometric mean fit.
 *
 * <p>Vertices in no part share one large leftover part, where edges look normal. So the ranking can
 * be worse than chance; {@link NoveltySettings} is the sound counterpart.
 *
 * @param reservoirs the paper's r, from 2 to 64
 * @param componentLimit the paper's α: every component of a sample has fewer vertices
 * @param minPart the fewest vertices of a component that is a part of its own
 * @param smoothing the paper's λ, the weight of the assumption that all edges are equally likely
 * @param maxEdges the most edges in one sample; as many again may wait for the next rebuild
 * @param rebuildEvery the graphs from one rebuild of the partitions to the next. The paper has 1.
 *     With 0 the gap grows with the samples, so that an edge costs constant time on average
 * @param deviations the paper's t: how many standard deviations below the mean fit is an outlier
 * @param share the share of graphs to flag in place of the paper's rule, or 0
 * @param warmUp the first graphs, which are learnt but neither flagged nor seen by the alarm rule
 * @param seed the seed of the reservoirs' hashes
 */
public record GOutlierSettings(
    int reservoirs,
    int componentLimit,
    int minPart,
    double smoothing,
    int maxEdges,
    int rebuildEvery,
    double deviations,
    double share,
    int warmUp,
    long seed) {
  /** The paper's settings, and ours where it gives none. */
  public static final GOutlierSettings DEFAULT =
      new GOutlierSettings(10, 70, 3, 0.1, 20_000, 0, 1, 0, 100, 1);

  public GOutlierSettings {
    require(
        reservoirs >= 2 && reservoirs <= Long.SIZE, "-reservoirs must be from 2 to 64", reservoirs);
    require(
        minPart >= 2 && minPart < componentLimit,
        "-minPart must be at least 2 and below -alpha (" + componentLimit + ")",
        minPart);
    require(smoothing > 0 && smoothing <= 1, "-lambda must be above 0 and at most 1", smoothing);
    require(rebuildEvery >= 0, "-rebuildEvery must be 0 or more", rebuildEvery);
    require(maxEdges >= 1, "-maxEdges must be positive", maxEdges);
  }

  /** A new, untrained scorer. */
  public OutlierScorer newScorer() {
    AlarmRule rule = share == 0 ? new DeviationRule(deviations) : new ShareRule(share);
    return new EdgeScorer(new PartitionModel(this), true, rule, warmUp);
  }
}
