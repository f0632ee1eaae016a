package graphstreams.drift.miners;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An exponential histogram of the counts of all tracked patterns: their running totals at past
 * block boundaries, four for each doubling of age. It says, for any boundary, how often each
 * pattern occurred before and after.
 *
 * <p>A pattern's history starts with the first whole block after it was mined, so that it is never
 * tested on the graphs that picked it.
 */
final class History implements Stateful {
  /** Graphs are tested in blocks of this many: one bit each in an int. */
  static final int BLOCK = Integer.SIZE;

  /** The running totals after so many graphs of the stream. */
  static final class Boundary {
    final long index;
    long[] totals;

    Boundary(long index, long[] totals) {
      this.index = index;
      this.totals = totals;
    }
  }

  /** Oldest first. */
  final List<Boundary> boundaries = new ArrayList<>();

  /** For each pattern, the graphs of the stream that came before its history. */
  long[] joined = {};

  long[] totals = {};

  /** The index of the last graph of the latest block. */
  long now;

  /** Takes the block that ends with this graph. */
  void add(int[] block, long index) {
    boundaries.add(new Boundary(index - BLOCK, totals.clone()));
    now = index;
    boundaries.removeIf(
        boundary ->
            boundary.index == 0 || now - boundary.index > 8 * Long.lowestOneBit(boundary.index));
    for (int p = 0; p < block.length; p++) {
      totals[p] += hasJoined(p) ? Integer.bitCount(block[p]) : 0;
    }
  }

  /** Whether the latest block is part of a pattern's history. */
  boolean hasJoined(int pattern) {
    return joined[pattern] < now;
  }

  /** Follows a change of the tracked patterns, given each one's number before or -1. */
  void repattern(int[] previous, long seen) {
    joined = pick(joined, previous, (seen + BLOCK - 1) / BLOCK * BLOCK);
    totals = pick(totals, previous, 0);
    boundaries.forEach(boundary -> boundary.totals = pick(boundary.totals, previous, 0));
  }

  /** Forgets the past of every pattern. */
  void restart(long seen) {
    boundaries.clear();
    int[] none = new int[joined.length];
    Arrays.fill(none, -1);
    repattern(none, seen);
  }

  Share before(Boundary boundary, int pattern) {
    return new Share(boundary.totals[pattern], Math.max(0, boundary.index - joined[pattern]));
  }

  Share after(Boundary boundary, int pattern) {
    long graphs = now - Math.max(boundary.index, joined[pattern]);
    return new Share(totals[pattern] - boundary.totals[pattern], Math.max(0, graphs));
  }

  /** A pattern's share up to the latest boundary before this graph. */
  Share before(long index, int pattern) {
    Share share = new Share(0, 0);
    for (Boundary boundary : boundaries) {
      share = boundary.index < index ? before(boundary, pattern) : share;
    }
    return share;
  }

  private static long[] pick(long[] values, int[] previous, long forNew) {
    long[] picked = new long[previous.length];
    Arrays.setAll(picked, p -> previous[p] < 0 ? forNew : values[previous[p]]);
    return picked;
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(now);
    out.writeLongs(joined);
    out.writeLongs(totals);
    out.writeList(
        boundaries,
        boundary -> {
          out.writeLong(boundary.index);
          out.writeLongs(boundary.totals);
        });
  }

  @Override
  public void restore(StateReader in) {
    now = in.readLong();
    joined = in.readLongs();
    totals = in.readLongs();
    boundaries.addAll(in.readList(() -> new Boundary(in.readLong(), in.readLongs())));
  }
}
