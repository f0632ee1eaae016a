package graphstreams.outlier;

import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Arrays;
import java.util.List;

/** GOutlier's model: an edge fits as well as the median partition of the reservoirs says. */
final class PartitionModel implements EdgeModel {
  private final GOutlierSettings settings;
  private final Reservoirs reservoirs;
  private final VertexCounter seen = new VertexCounter();
  private long graphsSinceRebuild;
  private long edgesSinceRebuild;

  PartitionModel(GOutlierSettings settings) {
    this(settings, Reservoirs.hashOrder(settings));
  }

  PartitionModel(GOutlierSettings settings, Reservoirs.Order order) {
    this.settings = settings;
    reservoirs = new Reservoirs(settings, order);
  }

  @Override
  public Judge judge(long[] vertices) {
    long vertexCount = seen.countWith(vertices);
    List<Partition> partitions = reservoirs.partitions();
    double[] fits = new double[partitions.size()];
    return new Judge() {
      @Override
      public double surprise(long one, long other) {
        int a = reservoirs.numberOf(one);
        int b = reservoirs.numberOf(other);
        for (int i = 0; i < fits.length; i++) {
          fits[i] = partitions.get(i).fit(a, b, vertexCount, settings.smoothing());
        }
        Arrays.sort(fits);
        return 0 - Math.log((fits[(fits.length - 1) / 2] + fits[fits.length / 2]) / 2);
      }

      @Override
      public String reason(long one, long other) {
        return placement(reservoirs.numberOf(one), reservoirs.numberOf(other));
      }
    };
  }

  /** Where most partitions put two vertices. */
  private String placement(int one, int other) {
    int together = 0;
    int apart = 0;
    for (Partition partition : reservoirs.partitions()) {
      if (partition.partOf(one) != partition.partOf(other)) {
        apart++;
      } else if (partition.partOf(one) != Partition.LEFTOVER) {
        together++;
      }
    }
    int outside = settings.reservoirs() - together - apart;
    if (apart >= Math.max(together, outside)) {
      return "mostly between two parts";
    }
    return together >= outside ? "mostly inside one part" : "mostly outside all parts";
  }

  @Override
  public void learn(SimpleEdges graph) {
    for (long vertex : graph.vertices()) {
      seen.add(vertex);
    }
    for (int edge = 0; edge < graph.size(); edge++) {
      reservoirs.add(graph.source(edge), graph.target(edge));
    }
    graphsSinceRebuild++;
    edgesSinceRebuild += graph.size();
    if (settings.rebuildEvery() > 0
        ? graphsSinceRebuild >= settings.rebuildEvery()
        : edgesSinceRebuild >= reservoirs.settledCount()) {
      reservoirs.rebuild();
      graphsSinceRebuild = 0;
      edgesSinceRebuild = 0;
    }
  }

  @Override
  public List<String> notes() {
    return reservoirs.wasCapped()
        ? List.of(
            "A sample reached -maxEdges ("
                + settings.maxEdges()
                + ") before any of its components reached -alpha, so its parts may be smaller"
                + " than the method would make them.")
        : List.of();
  }

  @Override
  public long byteSize() {
    return reservoirs.byteSize() + seen.byteSize();
  }

  @Override
  public void save(StateWriter out) {
    reservoirs.save(out);
    seen.save(out);
    out.writeLong(graphsSinceRebuild);
    out.writeLong(edgesSinceRebuild);
  }

  @Override
  public void restore(StateReader in) {
    reservoirs.restore(in);
    seen.restore(in);
    graphsSinceRebuild = in.readLong();
    edgesSinceRebuild = in.readLong();
  }
}
