package graphstreams.drift.miners;

import static graphstreams.Checks.require;

import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;

/**
 * What a {@link StreamMiner} is made from. The setters change these settings and return them; a
 * miner keeps a copy.
 */
public final class MinerSettings {
  /** Lower than for one set: more patterns than this could not be matched as graphs arrive. */
  public static final int DEFAULT_BUDGET = 200_000;

  /** A sample this large is mined at first, so that the first batch is not blind. */
  private static final int FIRST_SAMPLE = 500;

  final Support support;
  int batch = 10_000;
  double delta;
  int maxEdges = Integer.MAX_VALUE;
  long budget = DEFAULT_BUDGET;
  int threads = Runtime.getRuntime().availableProcessors();
  double falseAlarms = 0.05;
  double minShift = 0.02;
  int explainAfter = 200;
  boolean patternWindows;
  boolean rings;

  /** Settings for this support: a share such as {@code 10%}, or a count of graphs in a batch. */
  public MinerSettings(String support) {
    this(Support.parse(support));
  }

  private MinerSettings(Support support) {
    this.support = support;
  }

  /** The graphs that are mined at a time; 10,000 by default. */
  public MinerSettings batch(int graphs) {
    require(graphs >= 1, "-batch must be at least 1", graphs);
    batch = graphs;
    return this;
  }

  /** As {@link SubgraphMiner#delta}. */
  public MinerSettings delta(double delta) {
    require(delta >= 0 && delta <= 1, "-delta must lie from 0 to 1", delta);
    this.delta = delta;
    return this;
  }

  /** As {@link SubgraphMiner#maxEdges}. */
  public MinerSettings maxEdges(int maxEdges) {
    require(maxEdges >= 0, "-maxEdges must be 0 or more", maxEdges);
    this.maxEdges = maxEdges;
    return this;
  }

  /**
   * The patterns that one search may visit, which also scales the work that it may do. Past that,
   * the miner raises its support or limits the size of patterns, and says so in its notes.
   */
  public MinerSettings budget(long budget) {
    require(budget >= 1, "-budget must be at least 1", budget);
    this.budget = budget;
    return this;
  }

  /** As {@link SubgraphMiner#rings}. A drift of molecules then also comes with examples. */
  public MinerSettings rings(boolean rings) {
    this.rings = rings;
    return this;
  }

  /** As {@link SubgraphMiner#threads}. */
  public MinerSettings threads(int threads) {
    require(threads >= 1, "-threads must be at least 1", threads);
    this.threads = threads;
    return this;
  }

  /** The false alarms allowed in a million graphs, over all patterns; 0.05 by default. */
  public MinerSettings falseAlarms(double perMillion) {
    require(perMillion > 0, "-falseAlarms must be above 0", perMillion);
    falseAlarms = perMillion;
    return this;
  }

  /** The least observed gap in support that is worth an alarm, in points; 2 by default. */
  public MinerSettings minShift(double points) {
    require(points >= 0 && points <= 100, "-minShift must lie from 0 to 100", points);
    minShift = points / 100;
    return this;
  }

  /**
   * A change is a warning until this many graphs have followed its start, so that its supports
   * after are worth reading; 200 by default.
   */
  public MinerSettings explainAfter(int graphs) {
    require(graphs >= 0, "-explainAfter must be 0 or more", graphs);
    explainAfter = graphs;
    return this;
  }

  /**
   * Whether each pattern keeps a window of its own, which only its own detector cuts, as in the
   * papers. By default a drift restarts every pattern. It needs a miner with a detector on each.
   */
  public MinerSettings patternWindows(boolean own) {
    patternWindows = own;
    return this;
  }

  MinerSettings copyWith(Support otherSupport) {
    MinerSettings copy = new MinerSettings(otherSupport);
    copy.batch = batch;
    copy.delta = delta;
    copy.rings = rings;
    copy.maxEdges = maxEdges;
    copy.budget = budget;
    copy.threads = threads;
    copy.falseAlarms = falseAlarms;
    copy.minShift = minShift;
    copy.explainAfter = explainAfter;
    copy.patternWindows = patternWindows;
    return copy;
  }

  /** The support as a share. */
  double share() {
    return support.atLeast(1_000_000_000) / 1e9;
  }

  /** The smallest sample worth mining: one in which a frequent pattern shows five times or so. */
  int firstSample() {
    return (int) Math.min(batch, Math.max(FIRST_SAMPLE, Math.ceil(5 / share())));
  }

  /**
   * The count from which a pattern of a sample is tracked: three standard errors below the support,
   * so that a frequent pattern is not lost to chance, but no less than half of it.
   */
  long trackedFrom(int graphs) {
    long frequent = support.atLeast(graphs);
    long lowered = Math.max(frequent - margin(graphs), (frequent + 1) / 2);
    return Math.max(lowered, Math.min(2, frequent));
  }

  /** The count from which a pattern of a sample is frequent beyond doubt. */
  long surelyFrequentFrom(int graphs) {
    return Math.max(2, support.atLeast(graphs) + margin(graphs));
  }

  private long margin(int graphs) {
    return (long) Math.ceil(3 * Math.sqrt(graphs * share() * (1 - share())));
  }
}
