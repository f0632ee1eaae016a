package graphstreams.drift.miners;

/** So many graphs out of so many. */
record Share(long count, long graphs) {
  /** From 0 to 1; 0 of no graphs. */
  double value() {
    return graphs == 0 ? 0 : (double) count / graphs;
  }

  /** The share with half a graph added either way, so that its logarithms are finite. */
  double smoothed() {
    return (count + 0.5) / (graphs + 1);
  }

  /**
   * The log-likelihood ratio of two rates against one. Where there is one rate it passes t with a
   * chance of about exp(-t) / sqrt(pi t).
   */
  double against(Share other) {
    Share pooled = new Share(count + other.count, graphs + other.graphs);
    return Math.max(0, logLikelihood() + other.logLikelihood() - pooled.logLikelihood());
  }

  private double logLikelihood() {
    return term(count) + term(graphs - count);
  }

  private double term(long part) {
    return part == 0 ? 0 : part * StrictMath.log((double) part / graphs);
  }
}
