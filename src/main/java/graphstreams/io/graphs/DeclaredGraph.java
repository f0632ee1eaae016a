package graphstreams.io.graphs;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One graph of a file that refers to its vertices by ids, which may be used before they are
 * declared. A vertex without a label is labelled with its id.
 */
final class DeclaredGraph {
  /** Past this many, the vertices that are only a number and have no edge are left out. */
  private static final int MOST_IMPLIED = 100_000;

  private record Edge(int source, int target, String label, double weight, boolean directed) {}

  private final ReadLog log;
  private final boolean directed;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** The graph is directed only if the user asks for that, as in every other format. */
  DeclaredGraph(ReadLog log, boolean directed) {
    this.log = log;
    this.directed = directed;
  }

  /** Declares the vertices from 1 to a count, with a prefix to their ids. */
  void vertices(String prefix, long count) {
    if (count > MOST_IMPLIED) {
      log.note("of its " + count + " vertices, those with no name and no edge are left out");
    }
    for (int v = 1; v <= count && count <= MOST_IMPLIED; v++) {
      number(prefix + v);
    }
  }

  void vertex(String id, String label) {
    labels.set(number(id), label);
  }

  /** Adds an edge, with an empty text for no weight. */
  void edge(String source, String target, String label, String weight, boolean isDirected) {
    if (edges.size() == FileSource.MAX_SIZE) {
      throw new BadRecord("the graph has more than the limit of 10 million edges");
    }
    double value = weight.isEmpty() ? Double.NaN : weight(weight);
    edges.add(new Edge(number(source), number(target), label, value, isDirected));
  }

  static double weight(String text) {
    double value = Numbers.parse(text.endsWith(".") ? text + "0" : text);
    if (!(Math.abs(value) < 1e300)) {
      throw new BadRecord("the weight " + BadRecord.quote(text) + " is no number");
    }
    return value;
  }

  Graph build() {
    GraphBuilder graph = Graph.builder(directed ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
    labels.forEach(graph::addVertex);
    for (Edge edge : edges) {
      add(graph, edge.source, edge.target, edge);
      if (directed && !edge.directed && edge.source != edge.target) {
        add(graph, edge.target, edge.source, edge);
      } else if (!directed && edge.directed) {
        log.tally("directed edges read as undirected (-directed keeps their direction)");
      }
    }
    return graph.build();
  }

  private static void add(GraphBuilder graph, int from, int to, Edge edge) {
    if (Double.isNaN(edge.weight)) {
      graph.addEdge(from, to, edge.label);
    } else {
      graph.addEdge(from, to, edge.label, edge.weight);
    }
  }

  private int number(String id) {
    Integer known = numbers.get(id);
    if (known != null) {
      return known;
    }
    if (labels.size() == FileSource.MAX_SIZE) {
      throw new BadRecord("the graph has more than the limit of 10 million vertices");
    }
    numbers.put(id, labels.size());
    labels.add(id);
    return labels.size() - 1;
  }
}
