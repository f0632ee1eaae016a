package graphstreams.mining;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The definitions, spelt out: every connected set of edges, named by trying every numbering. */
final class BruteForce {
  final Map<String, BitSet> holders = new HashMap<>();
  private final Map<String, Set<String>> above = new HashMap<>();

  BruteForce(List<Graph> graphs, int maxEdges) {
    for (int g = 0; g < graphs.size(); g++) {
      Graph graph = graphs.get(g);
      String[] names = new String[1 << graph.edgeCount()];
      for (int v = 0; v < graph.vertexCount(); v++) {
        hold(name(graph, List.of(v), 0), g);
      }
      for (int edges = 1; edges < names.length; edges++) {
        List<Integer> vertices = verticesIfConnected(graph, edges);
        if (vertices.isEmpty() || Integer.bitCount(edges) > maxEdges) {
          continue;
        }
        names[edges] = name(graph, vertices, edges);
        hold(names[edges], g);
        for (int v : vertices) {
          above.get(name(graph, List.of(v), 0)).add(names[edges]);
        }
        for (int part = (edges - 1) & edges; part > 0; part = (part - 1) & edges) {
          if (names[part] != null) {
            above.get(names[part]).add(names[edges]);
          }
        }
      }
    }
  }

  /** Each wanted pattern with its holders; delta is in tenths, and negative for all frequent. */
  Map<String, BitSet> patterns(BitSet focus, int minCount, int deltaTenths) {
    Map<String, BitSet> frequent = new TreeMap<>(holders);
    frequent.values().removeIf(held -> held.stream().filter(focus::get).count() < minCount);
    Map<String, BitSet> wanted = new TreeMap<>(frequent);
    frequent.forEach(
        (name, held) -> {
          for (String larger : above.get(name)) {
            if (frequent.containsKey(larger)
                && 10 * frequent.get(larger).cardinality()
                    >= (10 - deltaTenths) * held.cardinality()) {
              wanted.remove(name);
            }
          }
        });
    return wanted;
  }

  static String name(Graph pattern) {
    int edges = (1 << pattern.edgeCount()) - 1;
    return name(pattern, edges == 0 ? List.of(0) : verticesIfConnected(pattern, edges), edges);
  }

  static void assertEmbeds(Graph pattern, int[] embedding, Graph graph) {
    assertThat(embedding).hasSize(pattern.vertexCount()).doesNotHaveDuplicates();
    GraphBuilder both = Graph.builder(graph.kind());
    for (int v = 0; v < graph.vertexCount(); v++) {
      both.addVertex(graph.vertexLabel(v));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      both.addEdge(graph.source(e), graph.target(e), graph.edgeLabel(e));
    }
    for (int v = 0; v < embedding.length; v++) {
      assertThat(graph.vertexLabel(embedding[v])).isEqualTo(pattern.vertexLabel(v));
    }
    for (int e = 0; e < pattern.edgeCount(); e++) {
      both.addEdge(
          embedding[pattern.source(e)], embedding[pattern.target(e)], pattern.edgeLabel(e));
    }
    assertThat(both.edgeCount()).as("no edge is new").isEqualTo(graph.edgeCount());
  }

  private void hold(String name, int graph) {
    holders.computeIfAbsent(name, key -> new BitSet()).set(graph);
    above.putIfAbsent(name, new HashSet<>());
  }

  private static List<Integer> verticesIfConnected(Graph graph, int edges) {
    Set<Integer> reached =
        new TreeSet<>(Set.of(graph.source(Integer.numberOfTrailingZeros(edges))));
    int left = edges;
    for (int before = 0; before != left; ) {
      before = left;
      for (int e = 0; e < graph.edgeCount(); e++) {
        if ((left >> e & 1) == 1
            && (reached.contains(graph.source(e)) || reached.contains(graph.target(e)))) {
          reached.add(graph.source(e));
          reached.add(graph.target(e));
          left &= ~(1 << e);
        }
      }
    }
    return left == 0 ? new ArrayList<>(reached) : List.of();
  }

  /** The least edge list over the numberings that sort the vertices by label and degree. */
  private static String name(Graph graph, List<Integer> vertices, int edges) {
    int[] degree = new int[graph.vertexCount()];
    for (int e = 0; e < graph.edgeCount(); e++) {
      degree[graph.source(e)] += edges >> e & 1;
      degree[graph.target(e)] += edges >> e & 1;
    }
    Comparator<Integer> order = Comparator.comparing(graph::vertexLabel);
    order = order.thenComparingInt(v -> degree[v]);
    List<Integer> sorted = new ArrayList<>(vertices);
    sorted.sort(order);
    return sorted.stream().map(graph::vertexLabel).toList() + least(graph, edges, sorted, 0, order);
  }

  private static String least(
      Graph graph, int edges, List<Integer> vertices, int fixed, Comparator<Integer> order) {
    if (fixed == vertices.size()) {
      List<String> parts = new ArrayList<>();
      for (int e = 0; e < graph.edgeCount(); e++) {
        if ((edges >> e & 1) == 1) {
          int a = vertices.indexOf(graph.source(e));
          int b = vertices.indexOf(graph.target(e));
          boolean turn = !graph.isDirected() && a > b;
          parts.add((turn ? b : a) + graph.edgeLabel(e) + (turn ? a : b));
        }
      }
      Collections.sort(parts);
      return parts.toString();
    }
    String best = null;
    for (int i = fixed; i < vertices.size(); i++) {
      if (order.compare(vertices.get(fixed), vertices.get(i)) == 0) {
        Collections.swap(vertices, fixed, i);
        String text = least(graph, edges, vertices, fixed + 1, order);
        best = best == null || text.compareTo(best) < 0 ? text : best;
        Collections.swap(vertices, fixed, i);
      }
    }
    return best;
  }
}
