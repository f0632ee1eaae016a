package graphstreams.drift.pulse;

import java.util.Arrays;

/**
 * The triangles of a snapshot without its directions. Each is found once, from its corner with the
 * fewest links, which takes O(links^1.5) at worst.
 */
final class Triangles {
  /** For each vertex number, its triangles of three fresh links. */
  final int[] freshAt;

  /** The paths of two links, but 1 at least. */
  final double wedges;

  private long count;
  private long fresh;

  /** Each joined pair once, from the end with fewer links. A fresh pair has the weight 0. */
  private final Links upward;

  /** For each vertex number, its row in {@link #upward}, or -1. */
  private final int[] rows;

  /** A link is fresh unless it is marked as usual. All vertex numbers are below {@code numbers}. */
  Triangles(Snapshot snapshot, boolean[] usual, int numbers) {
    upward = upward(snapshot, usual, numbers);
    freshAt = new int[numbers];
    rows = new int[numbers];
    Arrays.fill(rows, -1);
    int[] neighbours = new int[numbers];
    for (int row = 0; row < upward.sources.length; row++) {
      rows[upward.sources[row]] = row;
      neighbours[upward.sources[row]] += upward.starts[row + 1] - upward.starts[row];
    }
    Arrays.stream(upward.targets).forEach(v -> neighbours[v]++);
    wedges = Math.max(1, Arrays.stream(neighbours).mapToDouble(k -> k * (k - 1.0) / 2).sum());
    byte[] joined = new byte[numbers];
    byte[] freshlyJoined = new byte[numbers];
    for (int row = 0; row < upward.sources.length; row++) {
      countFrom(row, joined, freshlyJoined);
    }
  }

  /** The marks are all 0 before and after. */
  private void countFrom(int row, byte[] joined, byte[] freshlyJoined) {
    int[] targets = upward.targets;
    int start = upward.starts[row];
    int end = upward.starts[row + 1];
    for (int link = start; link < end; link++) {
      joined[targets[link]] = 1;
      freshlyJoined[targets[link]] = (byte) (upward.weight(link) == 0 ? 1 : 0);
    }
    for (int link = start; link < end; link++) {
      int next = rows[targets[link]];
      if (next < 0) {
        continue;
      }
      boolean isFresh = freshlyJoined[targets[link]] == 1;
      for (int far = upward.starts[next]; far < upward.starts[next + 1]; far++) {
        count += joined[targets[far]];
        if (isFresh && freshlyJoined[targets[far]] == 1 && upward.weight(far) == 0) {
          fresh++;
          freshAt[upward.sources[row]]++;
          freshAt[targets[link]]++;
          freshAt[targets[far]]++;
        }
      }
    }
    for (int link = start; link < end; link++) {
      joined[targets[link]] = 0;
      freshlyJoined[targets[link]] = 0;
    }
  }

  private static Links upward(Snapshot snapshot, boolean[] usual, int numbers) {
    int[] degree = new int[numbers];
    for (int i = 0; i < snapshot.vertices.length; i++) {
      degree[snapshot.vertices[i]] = snapshot.degrees[i];
    }
    Links links = snapshot.links;
    int[] from = new int[links.size()];
    int[] to = new int[links.size()];
    double[] weights = new double[links.size()];
    for (int row = 0; row < links.sources.length; row++) {
      int a = links.sources[row];
      for (int link = links.starts[row]; link < links.starts[row + 1]; link++) {
        int b = links.targets[link];
        boolean up = degree[a] < degree[b] || (degree[a] == degree[b] && a < b);
        from[link] = up ? a : b;
        to[link] = up ? b : a;
        weights[link] = usual[link] ? 1 : 0;
      }
    }
    return Links.of(numbers, from.length, from, to, weights);
  }

  /** The share of the wedges that close to a triangle. */
  double clustering() {
    return 3 * count / wedges;
  }

  /** The triangles of three fresh links. */
  long fresh() {
    return fresh;
  }
}
