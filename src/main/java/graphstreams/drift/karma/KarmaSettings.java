package graphstreams.drift.karma;

import static graphstreams.Checks.require;

import graphstreams.mining.Support;

/**
 * The parameters of a {@link KarmaDetector}.
 *
 * @param windows how the stream is cut up
 * @param support the share of a window's snapshots that hold a frequent subnetwork; a count is
 *     taken as a share of one block
 * @param minChange the least score of a change, from 0 to 1
 * @param minGrowth the least growth rate of a micro-change, from 1
 * @param limits the bounds on the search and on what is reported
 * @param guard the test against reordered snapshots
 * @param closed whether only closed subnetworks count, of any size, which is not in the paper
 */
public record KarmaSettings(
    Windows windows,
    Support support,
    double minChange,
    double minGrowth,
    Limits limits,
    Guard guard,
    boolean closed) {

  /** The paper's typical thresholds, on blocks of 30 snapshots. */
  public static final KarmaSettings DEFAULT = of(30, Support.parse("10%"));

  /**
   * How the stream is cut up.
   *
   * @param block the snapshots between two tests
   * @param initial the snapshots in the first window
   * @param longest the most blocks that the window keeps while nothing changes, or 0 for all
   */
  public record Windows(int block, int initial, int longest) {
    public Windows {
      require(block >= 1, "-blockSize must be 1 or more", block);
      require(initial >= 1, "-initial must be 1 or more", initial);
      require(longest >= 0, "-longestWindow must be 0 or more", longest);
    }
  }

  /**
   * The bounds on one step.
   *
   * @param maxEdges the most edges of a subnetwork that counts, or 0 for any number
   * @param budget the most subnetworks that one search may visit
   * @param listed the most subnetworks that a change lists; all are counted
   */
  public record Limits(int maxEdges, long budget, int listed) {
    public Limits {
      require(maxEdges >= 0, "-maxEdges must be 0 or more", maxEdges);
      require(budget >= 1, "-budget must be 1 or more", budget);
      require(listed >= 1, "-listed must be 1 or more", listed);
    }
  }

  /**
   * A guard against false alarms, which is not in the paper.
   *
   * @param permutations how many random orders of the same snapshots a score must beat, or 0
   * @param seed the seed of those orders
   */
  public record Guard(int permutations, long seed) {
    public Guard {
      require(permutations >= 0, "-permutations must be 0 or more", permutations);
    }
  }

  public KarmaSettings {
    require(minChange >= 0 && minChange <= 1, "-minChange must be from 0 to 1", minChange);
    require(minGrowth >= 1, "-minGrowth must be 1 or more", minGrowth);
    require(
        support.atLeast(windows.block()) <= windows.block(),
        "a count as -m must be at most the block of " + windows.block() + " snapshots",
        support);
  }

  /** Settings in which every frequent subnetwork counts, as in the paper. */
  public KarmaSettings(
      Windows windows,
      Support support,
      double minChange,
      double minGrowth,
      Limits limits,
      Guard guard) {
    this(windows, support, minChange, minGrowth, limits, guard, false);
  }

  /** The paper's typical thresholds, subnetworks of up to three edges, and no guard. */
  public static KarmaSettings of(int block, Support support) {
    return new KarmaSettings(
        new Windows(block, block, 100),
        support,
        0.25,
        2,
        new Limits(3, 100_000_000, 1000),
        new Guard(0, 1));
  }

  /** The least count of a frequent subnetwork among this many snapshots. */
  int minCount(int snapshots) {
    return (int) support.asShareOf(windows.block()).atLeast(snapshots);
  }
}
