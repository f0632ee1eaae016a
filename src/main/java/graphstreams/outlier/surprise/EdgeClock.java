package graphstreams.outlier.surprise;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;

/**
 * Time counted in average edges, so that one set of defaults fits seconds and days alike. A gap is
 * worth the edges that the latest half or so of the stream would have had in it. Gaps run from the
 * previous graph and are cut short, so a stray time neither stops the clock nor wipes the past.
 */
final class EdgeClock implements Stateful {
  private static final int EDGES_BEFORE_CUTTING = 512;
  private static final int SHORTEST_STRETCH = 64;
  private static final int LONGEST_STRETCH = 1 << 22;

  private double previous = Double.NaN;
  private double elapsed;
  private double now;
  private long edges;
  private long ticks;
  private long stepsBack;

  // The rate is measured from the older of two marks.
  private double olderElapsed;
  private long olderEdges;
  private double newerElapsed;
  private long newerEdges;

  /** What the clock would read for a graph with this time. */
  double at(double time) {
    double gap = gapTo(time);
    return gap > 0 ? now + (edges - olderEdges) * (gap / (elapsed - olderElapsed + gap)) : now;
  }

  private double gapTo(double time) {
    boolean cut = edges >= EDGES_BEFORE_CUTTING && elapsed > olderElapsed;
    return cut ? Math.min(time - previous, elapsed - olderElapsed) : time - previous;
  }

  /** Moves on to a graph with this time. */
  void advance(double time) {
    double gap = gapTo(time);
    if (gap > 0) {
      now = at(time);
      elapsed += gap;
      ticks++;
      long stretch = Math.min(Math.max(SHORTEST_STRETCH, newerEdges), LONGEST_STRETCH);
      if (edges - newerEdges >= stretch && elapsed > newerElapsed) {
        olderElapsed = newerElapsed;
        olderEdges = newerEdges;
        newerElapsed = elapsed;
        newerEdges = edges;
      }
    }
    stepsBack += gap < 0 ? 1 : 0;
    previous = time;
  }

  void countEdge() {
    edges++;
  }

  double now() {
    return now;
  }

  /** The mean number of edges that share a timestamp. */
  double grain() {
    return edges / (ticks + 1.0);
  }

  /** How often time has moved on. */
  long ticks() {
    return ticks;
  }

  /** How often it has gone back. */
  long stepsBack() {
    return stepsBack;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(new double[] {previous, elapsed, now, olderElapsed, newerElapsed});
    out.writeLongs(new long[] {edges, ticks, stepsBack, olderEdges, newerEdges});
  }

  @Override
  public void restore(StateReader in) {
    double[] times = in.readDoubles();
    previous = times[0];
    elapsed = times[1];
    now = times[2];
    olderElapsed = times[3];
    newerElapsed = times[4];
    long[] counts = in.readLongs();
    edges = counts[0];
    ticks = counts[1];
    stepsBack = counts[2];
    olderEdges = counts[3];
    newerEdges = counts[4];
  }
}
