package graphstreams.outlier;

import graphstreams.sketch.Names;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * NoveltyOutlier's model: a count for each pair, and a count and the {@link Neighbours} of each
 * vertex. To let counts fade without touching them, each new edge weighs a little more than the
 * last, and counts are read in units of the present weight.
 */
final class NoveltyModel implements EdgeModel, EdgeModel.Judge {
  private static final double FLOOR = 0.01;
  private static final double HEAVIEST = 1e250;

  private final NoveltySettings settings;
  private final double growth;
  private final Vertex unseen;
  private final Long2ObjectLinkedOpenHashMap<Vertex> vertices =
      new Long2ObjectLinkedOpenHashMap<>();
  private final Long2DoubleLinkedOpenHashMap pairs = new Long2DoubleLinkedOpenHashMap();
  private long graphs;
  private double weight = 1;
  private boolean forgotVertices;
  private boolean forgotPairs;

  NoveltyModel(NoveltySettings settings) {
    this.settings = settings;
    growth = settings.halfLife() == 0 ? 1 : StrictMath.pow(2, 1.0 / settings.halfLife());
    unseen = new Vertex(settings);
    vertices.defaultReturnValue(unseen);
  }

  @Override
  public Judge judge(long[] graphVertices) {
    return this;
  }

  @Override
  public double surprise(long one, long other) {
    Vertex a = vertices.get(one);
    Vertex b = vertices.get(other);
    double met = pairs.get(Names.pair(one, other)) / weight;
    double busy = Math.sqrt((a.edges / weight) * (b.edges / weight));
    return Math.log((busy + 1) / (met + a.neighbours.overlap(b.neighbours, period()) + FLOOR));
  }

  @Override
  public String reason(long one, long other) {
    double met = pairs.get(Names.pair(one, other)) / weight;
    if (met >= 1) {
      return met < 1.5 ? "met once before" : "met " + Math.round(met) + " times before";
    }
    if (met > 0) {
      return "not met lately";
    }
    if (!vertices.containsKey(one) || !vertices.containsKey(other)) {
      return "a new vertex";
    }
    double overlap = vertices.get(one).neighbours.overlap(vertices.get(other).neighbours, period());
    return "first meeting, " + Math.round(100 * overlap) + "% of neighbours shared";
  }

  private int period() {
    return settings.halfLife() == 0 ? 0 : (int) (graphs / settings.halfLife());
  }

  @Override
  public void learn(SimpleEdges graph) {
    for (int edge = 0; edge < graph.size(); edge++) {
      long one = graph.source(edge);
      long other = graph.target(edge);
      meet(one, other);
      meet(other, one);
      long pair = Names.pair(one, other);
      pairs.putAndMoveToLast(pair, pairs.get(pair) + weight);
      if (pairs.size() > settings.maxPairs()) {
        pairs.removeFirstDouble();
        forgotPairs = true;
      }
    }
    graphs++;
    weight *= growth;
    if (weight > HEAVIEST) {
      vertices.values().forEach(vertex -> vertex.edges /= weight);
      pairs.long2DoubleEntrySet().forEach(pair -> pair.setValue(pair.getDoubleValue() / weight));
      weight = 1;
    }
  }

  private void meet(long name, long neighbour) {
    Vertex vertex = vertices.getAndMoveToLast(name);
    if (vertex.equals(unseen)) {
      if (vertices.size() == settings.maxVertices()) {
        vertices.removeFirst();
        forgotVertices = true;
      }
      vertex = new Vertex(settings);
      vertices.put(name, vertex);
    }
    vertex.edges += weight;
    vertex.neighbours.add(neighbour, period());
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (forgotVertices) {
      notes.add(capNote("vertices", "-maxVertices", settings.maxVertices()));
    }
    if (forgotPairs) {
      notes.add(capNote("pairs", "-maxPairs", settings.maxPairs()));
    }
    return notes;
  }

  private static String capNote(String what, String option, int cap) {
    return "The stream has more than "
        + cap
        + " "
        + what
        + " ("
        + option
        + "), so those unseen for longest were forgotten and count as new when they return.";
  }

  @Override
  public long byteSize() {
    long perVertex = 95 + (settings.halfLife() == 0 ? 4L : 8L) * Neighbours.BINS;
    return perVertex * vertices.size() + 45L * pairs.size();
  }

  @Override
  public void save(StateWriter out) {
    out.writeLongs(vertices.keySet().toLongArray());
    for (Vertex vertex : vertices.values()) {
      out.writeDouble(vertex.edges);
      vertex.neighbours.save(out);
    }
    out.writeLongs(pairs.keySet().toLongArray());
    pairs.values().forEach((double count) -> out.writeDouble(count));
    out.writeLong(graphs);
    out.writeDouble(weight);
    out.writeBoolean(forgotVertices);
    out.writeBoolean(forgotPairs);
  }

  @Override
  public void restore(StateReader in) {
    for (long name : in.readLongs()) {
      Vertex vertex = new Vertex(settings);
      vertex.edges = in.readDouble();
      vertex.neighbours.restore(in);
      vertices.put(name, vertex);
    }
    for (long pair : in.readLongs()) {
      pairs.put(pair, in.readDouble());
    }
    graphs = in.readLong();
    weight = in.readDouble();
    forgotVertices = in.readBoolean();
    forgotPairs = in.readBoolean();
  }

  private static final class Vertex {
    final Neighbours neighbours;
    double edges;

    Vertex(NoveltySettings settings) {
      neighbours = new Neighbours(settings.halfLife() > 0);
    }
  }
}
