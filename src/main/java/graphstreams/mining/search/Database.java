package graphstreams.mining.search;

import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The graphs of one search, indexed. */
final class Database {
  private static final int CHUNK = 256;

  /** Work on the graphs from one number up to another. */
  private interface Chunk {
    void run(int from, int to);
  }

  final EdgeTypes types;
  final IndexedGraph[] graphs;

  /** Each graph's {@link IndexedGraph#arcs}, one step nearer for the inner loops. */
  final int[][] arcs;

  /** Each graph's {@link Twins#predecessors}. */
  final char[][] twins;

  final int mostVertices;
  final int focusCount;
  final int minCount;

  Database(List<Graph> given, Graph.Kind kind, int focusCount, int minCount, int threads) {
    this.focusCount = focusCount;
    this.minCount = minCount;
    Census census = new Census();
    inChunks(focusCount, threads, (from, to) -> census.add(given.subList(from, to)));
    types = census.typesHeldBy(minCount, kind);
    graphs = new IndexedGraph[given.size()];
    arcs = new int[given.size()][];
    twins = new char[given.size()][];
    inChunks(given.size(), threads, (from, to) -> index(given, from, to));
    mostVertices = given.stream().mapToInt(Graph::vertexCount).max().orElse(0);
  }

  private void index(List<Graph> given, int from, int to) {
    for (int g = from; g < to; g++) {
      graphs[g] = new IndexedGraph(given.get(g), types);
      arcs[g] = graphs[g].arcs;
      twins[g] = Twins.predecessors(graphs[g]);
    }
  }

  private static void inChunks(int count, int threads, Chunk work) {
    List<Consumer<Chunk>> jobs = new ArrayList<>();
    for (int start = 0; start < count; start += CHUNK) {
      int from = start;
      jobs.add(chunk -> chunk.run(from, Math.min(count, from + CHUNK)));
    }
    Crew.run(Math.min(threads, jobs.size()), jobs, later -> work);
  }
}
