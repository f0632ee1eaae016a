package graphstreams.outlier.surprise;

import java.util.List;

/**
 * The terms of one edge's score, and what was known of its ends. One object serves every edge in
 * turn. Terms that are logarithms are held as factors, each to the power of four times its weight,
 * so that the score takes one logarithm.
 */
final class Reading {
  static final List<String> VIEWS = List.of("unlike", "rare", "burst");

  /** From this many meetings on, two vertices know each other. */
  static final int ACQUAINTED = 8;

  /** Up to this pace a count is calm, and beyond the next it is a flood. */
  static final double CALM_PACE = 2;

  static final double FLOOD_PACE = 32;

  /** From a burst term of 1, the edge is named after it. */
  private static final double CLEAR_BURST = StrictMath.exp(4);

  /** The ends have not met, lately or at all, and share no partners. */
  double link;

  /** The source keeps to a few partners, and the target is well known. */
  double settled;

  /** The source seldom sends. */
  double quiet;

  /** The pair, the source's strange edges or the target's are far above their rate. */
  double burst;

  /** An end has hardly been seen. Not a factor. */
  double fresh;

  /** Most of what the source sent lately was strange. Not a factor. */
  double share;

  /** The pair's recent edges, as a multiple of those to be expected. */
  double pace;

  /** The pair's edges so far, with bursts cut down. */
  double metCalmly;

  /** Which of the three bursts is the largest. */
  Burst largestBurst = Burst.PAIR;

  /** The edges so far between the ends, and how many of them have not faded. */
  double met;

  double metLately;

  /** The overlap of the ends' partners. */
  double overlap;

  /** The edges so far at each end. */
  double sourceEdges;

  double targetEdges;

  /** What is far above its rate. */
  enum Burst {
    PAIR("burst: the pair is far above its rate"),
    SOURCE("burst: the source has far more new links than usual"),
    TARGET("burst: the target has far more new links than usual"),
    EITHER_END("burst: an end has far more new links than usual");

    private final String words;

    Burst(String words) {
      this.words = words;
    }
  }

  double score(boolean rare) {
    return termOf(link * (rare ? 1 : settled) * quiet * burst) + fresh + share;
  }

  /**
   * Whether the ends know each other, meet at their usual pace, and nothing is bursting. Such an
   * edge can score high for good, as from a vertex with one partner to a hub, but it is no news.
   */
  boolean isRoutine() {
    return metCalmly >= ACQUAINTED && pace <= CALM_PACE && !isBurst();
  }

  boolean isBurst() {
    return burst > CLEAR_BURST;
  }

  /** By its place in {@link #VIEWS}. */
  double view(int place) {
    return switch (place) {
      case 0 -> termOf(link * settled);
      case 1 -> termOf(link * quiet) + fresh;
      default -> termOf(burst);
    };
  }

  private static double termOf(double factor) {
    return Logarithm.of(factor) / 4;
  }

  /** Becomes the reading of an undirected edge, given that of the way back. */
  void averageWith(Reading back) {
    Burst largest = back.burst > burst ? back.largestBurst : largestBurst;
    largestBurst = largest == Burst.PAIR ? largest : Burst.EITHER_END;
    settled = Math.sqrt(settled * back.settled);
    quiet = Math.sqrt(quiet * back.quiet);
    burst = Math.sqrt(burst * back.burst);
    share = (share + back.share) / 2;
  }

  /** What stands out, in fixed words, which cost nothing to make. */
  String reason() {
    if (isBurst()) {
      return largestBurst.words;
    }
    if (sourceEdges == 0 || targetEdges == 0) {
      return "a new vertex";
    }
    if (met == 0) {
      return overlap == 0 ? "first meeting, no partners shared" : "first meeting";
    }
    return hasMetLately() ? "met lately" : "not met lately";
  }

  boolean hasMetLately() {
    return metLately >= 0.5;
  }
}
