package graphstreams.outlier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/** One reservoir's parts, and how often the other reservoirs' edges joined each two of them. */
final class Partition {
  /** The part of every vertex that is in no large enough component. */
  static final int LEFTOVER = 0;

  private final int[] parts;
  private final int[] sizes;
  private final long placed;

  /** Most edges have a leftover end, so those are counted apart, by the other end's part. */
  private final long[] withLeftover;

  private final Long2LongOpenHashMap between = new Long2LongOpenHashMap();
  private long total;

  Partition(Components components, int minPart) {
    parts = new int[components.vertexCount()];
    IntArrayList found = IntArrayList.of(0);
    long inParts = 0;
    for (int vertex = 0; vertex < parts.length; vertex++) {
      int root = components.root(vertex);
      if (components.sizeAt(root) >= minPart) {
        if (parts[root] == LEFTOVER) {
          parts[root] = found.size();
          found.add(components.sizeAt(root));
        }
        parts[vertex] = parts[root];
        inParts++;
      }
    }
    sizes = found.toIntArray();
    placed = inParts;
    withLeftover = new long[sizes.length];
  }

  /** The part of a numbered vertex; a negative number is a vertex of no sample. */
  int partOf(int vertex) {
    return vertex < 0 ? LEFTOVER : parts[vertex];
  }

  /** Counts an edge of the other reservoirs. */
  void count(int one, int other, long occurrences) {
    int low = Math.min(parts[one], parts[other]);
    int high = Math.max(parts[one], parts[other]);
    if (low == LEFTOVER) {
      withLeftover[high] += occurrences;
    } else {
      between.addTo((long) low << 32 | high, occurrences);
    }
    total += occurrences;
  }

  /** The smoothed probability that an edge joins the parts of these two vertices. */
  double fit(int one, int other, long vertices, double smoothing) {
    int low = Math.min(partOf(one), partOf(other));
    int high = Math.max(partOf(one), partOf(other));
    // An estimated count of vertices may fall short of those known to be in parts.
    double all = (double) Math.max(2, Math.max(vertices, placed));
    double lowSize = low == LEFTOVER ? all - placed : sizes[low];
    double pairs = low == high ? lowSize * (lowSize - 1) / 2 : lowSize * sizes[high];
    double uniform = Math.max(1, pairs) / (all * (all - 1) / 2);
    if (total == 0) {
      return uniform;
    }
    long joining = low == LEFTOVER ? withLeftover[high] : between.get((long) low << 32 | high);
    return smoothing * uniform + (1 - smoothing) * joining / total;
  }

  long byteSize() {
    return 4L * parts.length + 12L * sizes.length + 32L * between.size();
  }
}
