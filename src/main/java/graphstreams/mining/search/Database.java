package graphstreams.mining.search;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.IndexedGraph;
import graphstreams.mining.index.LabelCounts;
import graphstreams.mining.index.RingBonds;
import graphstreams.mining.index.Rings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
  final int focusCount;

  /**
   * All vertices with their {@link Arcs}, graph after graph. The word before a vertex is its {@link
   * Arcs#summary}, or in a large graph the twin that must be taken before it, if it has one. With
   * whole rings, its {@link Cycles#first} tour stands in place of a summary.
   */
  final long[] words;

  /** Where each graph starts in {@link #words}, with one more entry for the end. */
  final int[] starts;

  /** The most words of one graph. */
  final int longest;

  final int highestDegree;

  /** Whether a graph has twins other than leaves. */
  final boolean[] hasInnerTwins;

  /** Whether a type of arc occurs as a loop. */
  final boolean[] isLoop;

  /** With whole rings, each graph's {@link Cycles}. */
  final long[][] cycles;

  private final long[][] roots;

  Database(List<Graph> given, Graph.Kind kind, Search.Request request) {
    focusCount = request.focusCount();
    graphs = new IndexedGraph[given.size()];
    types = index(given, kind, request);
    starts = new int[graphs.length + 1];
    int most = 0;
    int degree = 0;
    for (int g = 0; g < graphs.length; g++) {
      int length = graphs[g].arcs.length - 1 + graphs[g].labels.length;
      if (starts[g] > Integer.MAX_VALUE - 8 - length) {
        throw new InputException("the graphs have too many edges to be mined on one machine");
      }
      starts[g + 1] = starts[g] + length;
      most = Math.max(most, length);
      degree = Math.max(degree, graphs[g].highestDegree);
    }
    if (degree > Arcs.MAX_DEGREE) {
      throw new InputException("a vertex has too many edges to be mined: " + degree);
    }
    highestDegree = degree;
    longest = most;
    words = new long[starts[graphs.length] + 3]; // Reads ahead may pass the last vertex.
    isLoop = new boolean[types.reverse.length];
    cycles = new long[request.rings() ? graphs.length : 0][];
    hasInnerTwins = new boolean[graphs.length];
    inChunks(
        request.threads(),
        (from, to) -> {
          Cycles finder = new Cycles(this, request.maxEdges());
          for (int g = from; g < to; g++) {
            layOut(g, request.rings());
            if (request.rings()) {
              cycles[g] = finder.of(g);
            }
          }
        });
    roots = findRoots();
  }

  /** The place in {@link #words} of a graph's vertex. */
  int place(int graph, int vertex) {
    IndexedGraph indexed = graphs[graph];
    int before = indexed.arcs[vertex] - indexed.arcs[0] + vertex;
    return starts[graph] + before + vertex + 1;
  }

  /** The number in its graph of the vertex at a place. */
  int number(int graph, int place) {
    int low = 0;
    for (int high = graphs[graph].labels.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (place(graph, middle) < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** An arc from nowhere to each vertex with a label at which an embedding may start; once only. */
  long[] takeRoots(int label) {
    long[] taken = roots[label];
    roots[label] = new long[0];
    return taken;
  }

  private long[][] findRoots() {
    long[][] found = new long[types.labelCount()][4];
    int[] counts = new int[found.length];
    for (int g = 0; g < graphs.length; g++) {
      addRoots(g, found, counts);
    }
    for (int label = 0; label < found.length; label++) {
      found[label] = Arrays.copyOf(found[label], counts[label]);
    }
    return found;
  }

  private void addRoots(int g, long[][] roots, int[] counts) {
    char[] twins = graphs[g].twins();
    for (int v = 0; v < twins.length; v++) {
      int label = graphs[g].labels[v];
      if (label >= 0 && twins[v] == v) {
        if (counts[label] == roots[label].length) {
          roots[label] = Arrays.copyOf(roots[label], 2 * counts[label]);
        }
        roots[label][counts[label]++] = Arcs.arc(place(g, v), v, 0, false, 0);
      }
    }
  }

  private EdgeTypes index(List<Graph> given, Graph.Kind kind, Search.Request request) {
    LabelCounts counts = new LabelCounts();
    BitSet[] ringBonds = new BitSet[graphs.length];
    inChunks(
        request.threads(),
        (from, to) -> {
          for (int g = from; g < to; g++) {
            ringBonds[g] = RingBonds.of(given.get(g), request.rings());
          }
          int end = Math.max(from, Math.min(to, focusCount));
          counts.add(given.subList(from, end), Arrays.asList(ringBonds).subList(from, end));
        });
    EdgeTypes frequent = counts.typesHeldBy(request.minCount(), kind);
    inChunks(
        request.threads(),
        (from, to) -> {
          for (int g = from; g < to; g++) {
            graphs[g] = new IndexedGraph(given.get(g), ringBonds[g], frequent);
          }
        });
    return frequent;
  }

  private boolean isLarge(int graph) {
    return graphs[graph].labels.length > Long.SIZE;
  }

  private void layOut(int g, boolean rings) {
    IndexedGraph graph = graphs[g];
    int[] arcs = graph.arcs;
    char[] twins = graph.twins();
    int[] system = new Rings(graph).system; // Few graphs are asked again, so it is not kept.
    int[] places = new int[twins.length];
    for (int v = 0; v < places.length; v++) {
      places[v] = place(g, v);
    }
    double meanDegree = 2.0 * graph.edgeCount / Math.max(1, places.length);
    int weight = (int) Math.min(Arcs.MAX_WEIGHT, 1 + meanDegree * meanDegree / 4);
    for (int v = 0; v < places.length; v++) {
      int degree = graph.degree(v);
      int at = places[v];
      words[at] = Arcs.header(g, degree, weight, isLarge(g));
      hasInnerTwins[g] |= twins[v] != v && degree > 1;
      for (int a = arcs[v]; a < arcs[v + 1]; a++) {
        int w = IndexedGraph.target(arcs[a]);
        if (w == v) {
          isLoop[IndexedGraph.type(arcs[a])] = true;
        }
        int needed = twins[w] == w ? v : twins[w];
        words[++at] =
            Arcs.arc(places[w], w, IndexedGraph.type(arcs[a]), system[v] == system[w], needed);
      }
      if (twins[v] != v && isLarge(g)) {
        words[places[v] - 1] = places[twins[v]];
      } else if (!rings) {
        words[places[v] - 1] = Arcs.summary(words, places[v], v);
      }
    }
  }

  private void inChunks(int threads, Chunk work) {
    List<Consumer<Chunk>> jobs = new ArrayList<>();
    for (int start = 0; start < graphs.length; start += CHUNK) {
      int from = start;
      jobs.add(chunk -> chunk.run(from, Math.min(graphs.length, from + CHUNK)));
    }
    Crew.run(Math.min(threads, jobs.size()), jobs, crew -> work);
  }
}
