package graphstreams.mining.sets;

import graphstreams.graph.Graph;
import graphstreams.graph.Graph.Kind;
import graphstreams.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Graphs with distinct labels as plain sets: an item is a name, or two names and a label. */
public final class BruteForceSets {
  private BruteForceSets() {}

  /** The vertices and edges of a graph. */
  public static Set<List<String>> items(Graph graph) {
    Set<List<String>> items = new HashSet<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      items.add(List.of(graph.vertexLabel(v)));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      String a = graph.vertexLabel(graph.source(e));
      String b = graph.vertexLabel(graph.target(e));
      boolean swap = !graph.isDirected() && a.compareTo(b) > 0;
      items.add(List.of(swap ? b : a, swap ? a : b, graph.edgeLabel(e)));
    }
    return items;
  }

  /** Every vertex of some graph, and every subset of one graph's edges that is connected. */
  public static Set<Set<List<String>>> connectedSubsets(List<Graph> graphs) {
    Set<Set<List<String>>> found = new HashSet<>();
    for (Graph graph : graphs) {
      List<List<String>> edges = new ArrayList<>();
      for (List<String> item : items(graph)) {
        if (item.size() == 1) {
          found.add(Set.of(item));
        } else {
          edges.add(item);
        }
      }
      for (int mask = 1; mask < 1 << edges.size(); mask++) {
        List<List<String>> left = new ArrayList<>();
        for (int e = 0; e < edges.size(); e++) {
          if ((mask >> e & 1) == 1) {
            left.add(edges.get(e));
          }
        }
        Set<List<String>> piece = new HashSet<>(Set.of(left.get(0).subList(0, 1)));
        boolean grew = true;
        while (grew) {
          grew = left.removeIf(edge -> join(piece, edge));
        }
        if (left.isEmpty()) {
          found.add(piece);
        }
      }
    }
    return found;
  }

  public static long edgeCount(Set<List<String>> items) {
    return items.stream().filter(item -> item.size() > 1).count();
  }

  /** A small graph on the first few letters, with loops, parallel edges and lone vertices. */
  public static Graph randomGraph(Random random, Kind kind, int letters) {
    List<String> names = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f").subList(0, letters));
    Collections.shuffle(names, random);
    if (kind == Kind.CLIQUE) {
      return Graph.clique(names.subList(0, random.nextInt(Math.min(letters, 4) + 1)));
    }
    GraphBuilder builder = Graph.builder(kind);
    int vertices = Math.max(random.nextInt(letters + 1), random.nextInt(letters + 1));
    names.subList(0, vertices).forEach(builder::addVertex);
    for (int left = vertices == 0 ? 0 : random.nextInt(8); left > 0; left--) {
      String label = random.nextInt(6) == 0 ? "x" : "";
      builder.addEdge(random.nextInt(vertices), random.nextInt(vertices), label);
    }
    return builder.build();
  }

  /** Up to eight small graphs: undirected, directed, cliques, or undirected and cliques. */
  static List<Graph> randomGraphs(Random random) {
    List<Kind> kinds =
        List.of(
                List.of(Kind.UNDIRECTED),
                List.of(Kind.DIRECTED),
                List.of(Kind.CLIQUE),
                List.of(Kind.UNDIRECTED, Kind.CLIQUE))
            .get(random.nextInt(4));
    int letters = 2 + random.nextInt(5);
    List<Graph> graphs = new ArrayList<>();
    for (int left = 1 + random.nextInt(8); left > 0; left--) {
      graphs.add(randomGraph(random, kinds.get(random.nextInt(kinds.size())), letters));
    }
    return graphs;
  }

  private static boolean join(Set<List<String>> piece, List<String> edge) {
    boolean touches = piece.contains(edge.subList(0, 1)) || piece.contains(edge.subList(1, 2));
    if (touches) {
      piece.addAll(List.of(edge, edge.subList(0, 1), edge.subList(1, 2)));
    }
    return touches;
  }
}
