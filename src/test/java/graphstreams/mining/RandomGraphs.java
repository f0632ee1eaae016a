package graphstreams.mining;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small sets made to trip pruning rules: few labels, rings, and near copies of one graph. */
final class RandomGraphs {
  private RandomGraphs() {}

  static List<Graph> set(Random random, int maxVertices, int maxEdges) {
    Graph.Kind kind = random.nextInt(4) == 0 ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED;
    int vertexLabels = 1 + random.nextInt(3);
    int edgeLabels = 1 + random.nextInt(2);
    boolean loops = random.nextInt(5) == 0;
    int n = 2 + random.nextInt(maxVertices - 1);
    int[] labels = random.ints(n, 0, vertexLabels).toArray();
    List<int[]> base = new ArrayList<>();
    for (int e = Math.min(maxEdges, n - 1 + random.nextInt(4)); e > 0; e--) {
      int a = e < n ? e : random.nextInt(n);
      int b =
          e < n ? Math.max(0, a - 1 - random.nextInt(2) * random.nextInt(n)) : random.nextInt(n);
      base.add(new int[] {a, b, random.nextInt(edgeLabels)});
    }
    return nearCopies(kind, labels, vertexLabels, base, loops, random);
  }

  /** Near copies of a few ears and chains on a ring: fused, bridged, spiro and large rings. */
  static List<Graph> withRings(Random random) {
    List<int[]> base = new ArrayList<>();
    int n = 1;
    int edgeLabels = 1 + random.nextInt(2);
    while (base.size() < 10) {
      int at = random.nextInt(n);
      int end = n == 1 || random.nextBoolean() ? random.nextInt(n) : -1;
      int length = n == 1 ? 2 + random.nextInt(8) : random.nextInt(4) + (end < 0 ? 1 : 0);
      for (int i = 0; i < length; i++) {
        base.add(new int[] {at, n, random.nextInt(edgeLabels)});
        at = n++;
      }
      if (end >= 0) {
        base.add(new int[] {at, end, 0});
      }
    }
    int vertexLabels = 1 + random.nextInt(3);
    int[] labels = random.ints(n, 0, vertexLabels).toArray();
    return nearCopies(Graph.Kind.UNDIRECTED, labels, vertexLabels, base, false, random);
  }

  private static List<Graph> nearCopies(
      Graph.Kind kind,
      int[] labels,
      int vertexLabels,
      List<int[]> base,
      boolean loops,
      Random random) {
    int n = labels.length;
    List<Graph> graphs = new ArrayList<>();
    for (int g = 2 + random.nextInt(4); g > 0; g--) {
      GraphBuilder builder = Graph.builder(kind);
      for (int label : labels) {
        builder.addVertex("v" + (random.nextInt(12) == 0 ? random.nextInt(vertexLabels) : label));
      }
      for (int[] edge : base) {
        int b = edge[1];
        switch (random.nextInt(base.size() < 10 ? 14 : 40)) {
          case 0 -> b = random.nextInt(n);
          case 1 -> b = builder.addVertex("v" + labels[b]); // Opens a ring.
          case 2 -> b = -1;
          default -> {}
        }
        if (b >= 0 && (loops || edge[0] != b)) {
          builder.addEdge(edge[0], b, "e" + edge[2]);
        }
      }
      graphs.add(renumbered(builder.build(), random));
    }
    return graphs;
  }

  static Graph renumbered(Graph graph, Random random) {
    List<Integer> order = shuffled(graph.vertexCount(), random);
    GraphBuilder builder = Graph.builder(graph.kind());
    order.forEach(v -> builder.addVertex(graph.vertexLabel(v)));
    for (int e : shuffled(graph.edgeCount(), random)) {
      builder.addEdge(
          order.indexOf(graph.source(e)), order.indexOf(graph.target(e)), graph.edgeLabel(e));
    }
    return builder.build();
  }

  /** A graph with one label, from the ends of its edges. */
  static Graph plain(int vertices, int... ends) {
    GraphBuilder builder = Graph.builder(Graph.Kind.UNDIRECTED);
    IntStream.range(0, vertices).forEach(v -> builder.addVertex("a"));
    for (int i = 0; i < ends.length; i += 2) {
      builder.addEdge(ends[i], ends[i + 1], "");
    }
    return builder.build();
  }

  static Graph star(int leaves) {
    return plain(
        leaves + 1, IntStream.rangeClosed(1, leaves).flatMap(v -> IntStream.of(0, v)).toArray());
  }

  static Graph complete(int n) {
    return plain(
        n,
        IntStream.range(0, n * n)
            .filter(i -> i / n < i % n)
            .flatMap(i -> IntStream.of(i / n, i % n))
            .toArray());
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }
}
