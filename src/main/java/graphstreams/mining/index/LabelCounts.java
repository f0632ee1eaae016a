package graphstreams.mining.index;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the graphs that hold each vertex label and each kind of edge. */
@Internal
public final class LabelCounts {
  private static final int LABEL_BITS = 21;

  /** An edge as seen from one end, by its labels alone. */
  record EdgeKind(String source, String label, String target, boolean ring, boolean backward)
      implements Comparable<EdgeKind> {
    /** The same edge seen from its target. */
    EdgeKind reversed(boolean directed) {
      return new EdgeKind(target, label, source, ring, directed && !backward);
    }

    @Override
    public int compareTo(EdgeKind other) {
      int order = source.compareTo(other.source);
      order = order != 0 ? order : target.compareTo(other.target);
      order = order != 0 ? order : label.compareTo(other.label);
      order = order != 0 ? order : Boolean.compare(backward, other.backward);
      return order != 0 ? order : Boolean.compare(ring, other.ring);
    }
  }

  private static final class Count {
    int graphs;
    int lastGraph = -1;

    void see(int graph) {
      graphs += graph == lastGraph ? 0 : 1;
      lastGraph = graph;
    }
  }

  private final Map<String, Integer> vertexCounts = new TreeMap<>();
  private final Map<EdgeKind, Integer> edgeCounts = new TreeMap<>();

  /**
   * Adds some graphs, each with its ring bonds, to the counts. Several threads may do so at once.
   */
  public void add(List<Graph> graphs, List<BitSet> ringBonds) {
    Part part = new Part();
    for (int g = 0; g < graphs.size(); g++) {
      part.add(graphs.get(g), ringBonds.get(g), g);
    }
    boolean directed = !graphs.isEmpty() && graphs.get(0).isDirected();
    synchronized (this) {
      part.vertices.forEach(
          (id, n) -> vertexCounts.merge(part.texts.get((int) id), n.graphs, Integer::sum));
      part.edges.forEach(
          (key, n) -> edgeCounts.merge(part.kindOf(key, directed), n.graphs, Integer::sum));
    }
  }

  /**
   * <b>Rare labels and edges</b> are left out, since no pattern is more frequent than a part of it.
   */
  public synchronized EdgeTypes typesHeldBy(int minCount, Graph.Kind kind) {
    return new EdgeTypes(heldBy(vertexCounts, minCount), heldBy(edgeCounts, minCount), kind);
  }

  /** Three label numbers in one, which is negative for a ring bond. */
  static long key(long source, long label, long target, boolean ring) {
    return (ring ? Long.MIN_VALUE : 0) | source << (2 * LABEL_BITS) | label << LABEL_BITS | target;
  }

  static void checkLabelCount(int labels) {
    if (labels >= 1 << LABEL_BITS) {
      throw new InputException("more than " + (1 << LABEL_BITS) + " different labels to mine");
    }
  }

  private static <T> List<T> heldBy(Map<T, Integer> counts, int minCount) {
    List<T> held = new ArrayList<>();
    for (Map.Entry<T, Integer> count : counts.entrySet()) {
      if (count.getValue() >= minCount) {
        held.add(count.getKey());
      }
    }
    return held;
  }

  /** One thread's counts, by its own numbers for the labels. */
  private static final class Part {
    final List<String> texts = new ArrayList<>();
    final Long2ObjectOpenHashMap<Count> vertices = new Long2ObjectOpenHashMap<>();
    final Long2ObjectOpenHashMap<Count> edges = new Long2ObjectOpenHashMap<>();
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

    Part() {
      ids.defaultReturnValue(-1);
    }

    void add(Graph graph, BitSet ringBonds, int number) {
      int[] labels = new int[graph.vertexCount()];
      for (int v = 0; v < labels.length; v++) {
        labels[v] = idOf(graph.vertexLabel(v));
        count(vertices, labels[v]).see(number);
      }
      for (int e = 0; e < graph.edgeCount(); e++) {
        int a = labels[graph.source(e)];
        int b = labels[graph.target(e)];
        int label = idOf(graph.edgeLabel(e));
        boolean keep = graph.isDirected();
        count(
                edges,
                key(keep ? a : Math.min(a, b), label, keep ? b : Math.max(a, b), ringBonds.get(e)))
            .see(number);
      }
    }

    private static Count count(Long2ObjectOpenHashMap<Count> counts, long key) {
      Count count = counts.get(key);
      if (count == null) {
        count = new Count();
        counts.put(key, count);
      }
      return count;
    }

    private int idOf(String text) {
      int id = ids.getInt(text);
      if (id < 0) {
        id = texts.size();
        checkLabelCount(id);
        ids.put(text, id);
        texts.add(text);
      }
      return id;
    }

    EdgeKind kindOf(long key, boolean directed) {
      int mask = (1 << LABEL_BITS) - 1;
      String source = texts.get((int) (key >>> (2 * LABEL_BITS)) & mask);
      String label = texts.get((int) (key >>> LABEL_BITS) & mask);
      String target = texts.get((int) key & mask);
      return directed || source.compareTo(target) <= 0
          ? new EdgeKind(source, label, target, key < 0, false)
          : new EdgeKind(target, label, source, key < 0, false);
    }
  }
}
