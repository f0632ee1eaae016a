package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws from the two collections that are shipped as examples. */
public final class Molecules {
  public static final List<Graph> NCI = GraphFiles.read("example:nci.smi.gz");
  public static final List<Graph> WEHI = GraphFiles.read("example:wehi.csv.gz");

  private final Random random;
  private final List<Graph> stream = new ArrayList<>();

  public Molecules(long seed) {
    random = new Random(seed);
  }

  /** Adds so many graphs of a pool to the stream. */
  public Molecules then(List<Graph> pool, int count) {
    random.ints(count, 0, pool.size()).forEach(i -> stream.add(pool.get(i)));
    return this;
  }

  public List<Graph> stream() {
    return stream;
  }
}
