package graphstreams.mining.search;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.LabelCounts;
import graphstreams.mining.index.Twins;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The graphs of one search, indexed. */
final class Database {
  private static final int CHUNK = 256;

  /** Work on the graphs from one number up to another. */
  private interface Chunk {
    void run(int from, int to);
  }

  final EdgeTypes types;
  final IndexedGraph[] graphs;

  /**
   * All graphs' {@link IndexedGraph#arcs} end to end, their places counted from the start of this
   * array. The inner loop goes through the graphs in order, so the processor can fetch ahead.
   */
  final int[] arcs;

  /** Where each graph starts in {@link #arcs}, with one more entry for the end. */
  final int[] starts;

  /** The {@link Twins#predecessors} of each vertex, at the vertex's place in {@link #arcs}. */
  final char[] twins;

  /** The {@link PackedArcs} of all graphs that fit them, end to end. */
  final long[] packed;

  /** Where each graph starts in {@link #packed}, or -1. */
  final int[] packedStarts;

  final int mostVertices;
  final int focusCount;
  final int minCount;

  Database(List<Graph> given, Graph.Kind kind, int focusCount, int minCount, int threads) {
    this.focusCount = focusCount;
    this.minCount = minCount;
    LabelCounts census = new LabelCounts();
    inChunks(focusCount, threads, (from, to) -> census.add(given.subList(from, to)));
    types = census.typesHeldBy(minCount, kind);
    graphs = new IndexedGraph[given.size()];
    packedStarts = new int[graphs.length];
    forEachGraph(threads, g -> index(g, given.get(g)));
    starts = new int[graphs.length + 1];
    int packedVertices = 0;
    for (int g = 0; g < graphs.length; g++) {
      if (starts[g] > Integer.MAX_VALUE - 8 - graphs[g].arcs.length) {
        throw new InputException("the graphs have too many edges to be mined on one machine");
      }
      starts[g + 1] = starts[g] + graphs[g].arcs.length;
      if (packedStarts[g] >= 0) {
        packedStarts[g] = packedVertices;
        packedVertices += graphs[g].labels.length;
      }
    }
    packed = new long[packedVertices];
    arcs = new int[starts[graphs.length]];
    twins = new char[arcs.length];
    forEachGraph(threads, this::layOut);
    mostVertices = given.stream().mapToInt(Graph::vertexCount).max().orElse(0);
  }

  private void index(int g, Graph graph) {
    graphs[g] = new IndexedGraph(graph, types);
    packedStarts[g] = PackedArcs.fits(graphs[g], types) ? 0 : -1;
  }

  private void layOut(int g) {
    IndexedGraph graph = graphs[g];
    int n = graph.labels.length;
    System.arraycopy(graph.arcs, 0, arcs, starts[g], graph.arcs.length);
    for (int v = 0; v <= n; v++) {
      arcs[starts[g] + v] += starts[g];
    }
    char[] before = Twins.predecessors(graph);
    System.arraycopy(before, 0, twins, starts[g], n);
    for (int v = 0; v < n && packedStarts[g] >= 0; v++) {
      packed[packedStarts[g] + v] = PackedArcs.of(graph, v, before[v] != v);
    }
  }

  private void forEachGraph(int threads, IntConsumer work) {
    inChunks(graphs.length, threads, (from, to) -> IntStream.range(from, to).forEach(work));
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
