package graphstreams.drift.pulse;

import java.util.Arrays;

/**
 * The cycles of four fresh links, which are to a block in a bipartite network what triangles are to
 * a clique. Each is found once, from its corner with the most links (Chiba and Nishizeki, 1985),
 * which takes O(links^1.5) at worst.
 */
final class Squares {
  /** Each fresh pair twice, once from either end. */
  private final Links fresh;

  /** For each vertex number, where its row starts in {@link #fresh}, and how long that is. */
  private final int[] starts;

  private final int[] degrees;
  private final long[] at;

  /** A link is fresh unless it is marked as usual. All vertex numbers are below {@code numbers}. */
  Squares(Links links, boolean[] usual, int numbers) {
    fresh = bothWays(links, usual, numbers);
    starts = new int[numbers];
    degrees = new int[numbers];
    at = new long[numbers];
    for (int row = 0; row < fresh.sources.length; row++) {
      starts[fresh.sources[row]] = fresh.starts[row];
      degrees[fresh.sources[row]] = fresh.starts[row + 1] - fresh.starts[row];
    }
    int[] paths = new int[numbers];
    for (int top : fresh.sources) {
      forEachPath(top, (middle, far) -> paths[far]++);
      forEachPath(top, (middle, far) -> at[middle] += paths[far] - 1);
      forEachPath(
          top,
          (middle, far) -> {
            long squares = paths[far] * (paths[far] - 1L) / 2;
            at[top] += squares;
            at[far] += squares;
            paths[far] = 0;
          });
    }
  }

  long count() {
    return Arrays.stream(at).sum() / 4;
  }

  /**
   * For each vertex number, the squares through an average fresh link of it. That is the same on
   * both sides of a block, however unequal they are.
   */
  int[] perLink() {
    int[] squares = new int[at.length];
    Arrays.setAll(squares, v -> (int) (2 * at[v] / Math.max(1, degrees[v])));
    return squares;
  }

  private interface Path {
    void through(int middle, int far);
  }

  /** Visits the paths of two links from a vertex over lesser ones. */
  private void forEachPath(int top, Path path) {
    for (int near = starts[top]; near < starts[top] + degrees[top]; near++) {
      int middle = fresh.targets[near];
      int end = starts[middle] + (isBelow(middle, top) ? degrees[middle] : 0);
      for (int link = starts[middle]; link < end; link++) {
        if (isBelow(fresh.targets[link], top)) {
          path.through(middle, fresh.targets[link]);
        }
      }
    }
  }

  private boolean isBelow(int one, int other) {
    return degrees[one] < degrees[other] || (degrees[one] == degrees[other] && one < other);
  }

  private static Links bothWays(Links links, boolean[] usual, int numbers) {
    int[] from = new int[2 * links.size()];
    int[] to = new int[from.length];
    int count = 0;
    for (int row = 0; row < links.sources.length; row++) {
      for (int link = links.starts[row]; link < links.starts[row + 1]; link++) {
        if (!usual[link]) {
          from[count] = links.sources[row];
          to[count++] = links.targets[link];
          from[count] = links.targets[link];
          to[count++] = links.sources[row];
        }
      }
    }
    return Links.of(numbers, count, from, to, new double[count]);
  }
}
