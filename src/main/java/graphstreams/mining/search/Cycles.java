package graphstreams.mining.search;

import graphstreams.OverBudgetException;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.RingBonds;
import graphstreams.state.SeededRandom;
import java.util.Arrays;

/**
 * The small cycles of one graph, as tours: each cycle once from each of its vertices. A tour is a
 * run of {@link #tours}: the {@link Arcs bits} of its vertices, a hash of its types, and then its
 * length, whether it is alone, and where its arcs are in {@link #arcs}. Of the two ways round, a
 * tour takes the one with the lesser hash.
 */
final class Cycles {
  static final int TOUR = 3;

  private static final int MOST_CYCLES = 50_000;
  private static final int MOST_STEPS = 20_000_000;

  /** Each cycle's arcs twice over, and then twice over the other way round. */
  long[] arcs = new long[0];

  long[] tours = new long[0];

  /** For a vertex, by its place from the graph's start: its latest tour plus one, or 0. */
  private final int[] latest;

  /** For each tour, the one before it at its vertex, likewise. */
  private int[] earlier = new int[0];

  private final long[] words;
  private final EdgeTypes types;
  private final int graph;
  private final int start;
  private final long[] path;
  private int arcCount;
  private int tourCount;
  private int steps;

  /** Lists the cycles of up to so many edges. */
  Cycles(Database database, int graph, int mostEdges) {
    this.graph = graph;
    words = database.words;
    types = database.types;
    start = database.starts[graph];
    latest = new int[database.starts[graph + 1] - start];
    path = new long[Math.max(1, Math.min(mostEdges, RingBonds.LARGEST))];
    for (int v = 0; v < database.graphs[graph].labels.length; v++) {
      int first = database.place(graph, v);
      walk(first, first, 0);
    }
    arcs = Arrays.copyOf(arcs, arcCount);
    tours = Arrays.copyOf(tours, TOUR * tourCount);
  }

  /** A vertex's first tour, or a negative number. */
  int first(int vertex) {
    return TOUR * (latest[vertex - start] - 1);
  }

  int next(int tour) {
    return TOUR * (earlier[tour / TOUR] - 1);
  }

  int length(int tour) {
    return (int) tours[tour + 2] & 15;
  }

  /** Whether the cycle has no vertex on any other, of whatever size. */
  boolean isAlone(int tour) {
    return (tours[tour + 2] & 16) != 0;
  }

  /** Where the arcs of a tour start, or those of the same tour the other way round. */
  int arcsOf(int tour, boolean reversed) {
    return (int) (tours[tour + 2] >>> (reversed ? 32 : 8)) & 0xFFFFFF;
  }

  /** A cycle is found from its lowest vertex, towards the lower of that one's two neighbours. */
  private void walk(int first, int vertex, int length) {
    steps += Arcs.degree(words[vertex]);
    if (steps > MOST_STEPS + 100L * latest.length || arcCount > 32 * MOST_CYCLES) {
      throw new OverBudgetException(graph, "one graph has too many small cycles to list");
    }
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      int next = Arcs.target(words[a]);
      if (next >= first && types.isRingBond[Arcs.type(words[a])]) {
        path[length] = words[a];
        if (next == first && length >= 2 && Arcs.target(path[0]) < vertex) {
          add(length + 1);
        } else if (next != first && length + 1 < path.length && !isOnPath(next, length)) {
          walk(first, next, length + 1);
        }
      }
    }
  }

  private boolean isOnPath(int vertex, int length) {
    boolean found = false;
    for (int i = 0; i < length; i++) {
      found |= Arcs.target(path[i]) == vertex;
    }
    return found;
  }

  private void add(int length) {
    if (arcCount + 4 * length > arcs.length || tourCount + length > earlier.length) {
      arcs = Arrays.copyOf(arcs, 2 * arcCount + 8 * length);
      earlier = Arrays.copyOf(earlier, 2 * tourCount + 2 * length);
      tours = Arrays.copyOf(tours, TOUR * earlier.length);
    }
    long bits = 0;
    boolean alone = true;
    for (int i = 0; i < length; i++) {
      long before = path[(2 * length - i - 2) % length];
      int back = types.reverse[Arcs.type(path[length - 1 - i])];
      arcs[arcCount + i] = path[i];
      arcs[arcCount + 2 * length + i] = Arcs.arc(Arcs.target(before), (int) before, back, true, 0);
      bits |= 1L << path[i];
      alone &= cyclicDegree(Arcs.target(path[i])) == 2;
    }
    System.arraycopy(arcs, arcCount, arcs, arcCount + length, length);
    System.arraycopy(arcs, arcCount + 2 * length, arcs, arcCount + 3 * length, length);
    for (int i = 0; i < length; i++) {
      int forth = arcCount + i;
      int back = arcCount + 3 * length - i;
      long one = hash(forth, length);
      long other = hash(back, length);
      long ways =
          one <= other
              ? (long) back << 32 | (long) forth << 8
              : (long) forth << 32 | (long) back << 8;
      tours[TOUR * tourCount] = bits;
      tours[TOUR * tourCount + 1] = Math.min(one, other);
      tours[TOUR * tourCount + 2] = ways | (alone ? 16 : 0) | length;
      int vertex = Arcs.target(arcs[forth + length - 1]) - start;
      earlier[tourCount] = latest[vertex];
      latest[vertex] = ++tourCount;
    }
    arcCount += 4 * length;
  }

  private long hash(int first, int length) {
    long hash = length;
    for (int i = first; i < first + length; i++) {
      hash = (hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L + Arcs.type(arcs[i]);
    }
    return SeededRandom.mix(hash);
  }

  private int cyclicDegree(int vertex) {
    int cyclic = 0;
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      cyclic += Arcs.cyclic(words[a]);
    }
    return cyclic;
  }
}
