package graphstreams.outlier;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * Counts distinct vertices by Wegman's adaptive sampling: exactly up to {@link #CAPACITY}, and
 * beyond that to about 1%, from the hashes that end in enough zeros.
 */
final class VertexCounter implements Stateful {
  static final int CAPACITY = 24_000;

  private final LongOpenHashSet sample = new LongOpenHashSet();
  private int zeros;

  void add(long vertex) {
    if (isSampled(vertex) && sample.add(vertex) && sample.size() > CAPACITY) {
      zeros++;
      sample.removeIf((long kept) -> !isSampled(kept));
    }
  }

  /** The count if these distinct vertices were added too. */
  long countWith(long[] vertices) {
    long count = sample.size();
    for (long vertex : vertices) {
      count += isSampled(vertex) && !sample.contains(vertex) ? 1 : 0;
    }
    return count << zeros;
  }

  private boolean isSampled(long vertex) {
    return Long.numberOfTrailingZeros(vertex) >= zeros;
  }

  long byteSize() {
    return 16L * sample.size();
  }

  @Override
  public void save(StateWriter out) {
    long[] kept = sample.toLongArray();
    Arrays.sort(kept);
    out.writeInt(zeros);
    out.writeLongs(kept);
  }

  @Override
  public void restore(StateReader in) {
    zeros = in.readInt();
    Arrays.stream(in.readLongs()).forEach(sample::add);
  }
}
