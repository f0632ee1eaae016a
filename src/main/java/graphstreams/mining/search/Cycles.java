package graphstreams.mining.search;

import graphstreams.OverBudgetException;
import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.RingBonds;
import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Lists the small cycles of a graph in one array, and reads such arrays. One object serves one
 * thread.
 *
 * <p>A cycle is the {@link Arcs bits} of its vertices, and then a <em>stop</em> for each: the
 * vertex, and the types of the arcs that leave it forth and back. After the cycles come the
 * <em>tours</em>, vertex by vertex: each cycle once from each of its stops, the way round whose
 * types have the lesser hash. A tour is that hash and a word that says where it runs.
 */
final class Cycles {
  private static final int MOST_WORDS = 50_000 * (RingBonds.LARGEST + 1);
  private static final int MOST_STEPS = 20_000_000;
  private static final long[] NONE = {};

  // The flags of a tour, above its length.
  private static final int ALONE = 16;
  private static final int BACKWARDS = 32;
  private static final int LAST = 64;

  private final Database database;
  private final long[] words;
  private final EdgeTypes types;
  private final long[] path;

  /** The length of each cycle so far, with its flag {@link #ALONE}. */
  private final IntArrayList lengths = new IntArrayList();

  private long[] found = new long[64];
  private int size;
  private int graph;
  private long stepsLeft;

  /** For the cycles of up to so many edges. */
  Cycles(Database database, int mostEdges) {
    this.database = database;
    words = database.words;
    types = database.types;
    path = new long[Math.max(1, Math.min(mostEdges, RingBonds.LARGEST))];
  }

  /** A vertex's first tour, or 0. */
  static int first(long[] words, int vertex) {
    return (int) (words[vertex - 1] >>> 32);
  }

  /** The next tour from the same vertex, or 0. */
  static int next(long[] cycles, int tour) {
    return (cycles[tour + 1] & LAST) == 0 ? tour + 2 : 0;
  }

  static long hash(long[] cycles, int tour) {
    return cycles[tour];
  }

  static int length(long[] cycles, int tour) {
    return (int) cycles[tour + 1] & 15;
  }

  /** Whether the cycle has no vertex on any other, of whatever size. */
  static boolean isAlone(long[] cycles, int tour) {
    return (cycles[tour + 1] & ALONE) != 0;
  }

  static long bits(long[] cycles, int tour) {
    return cycles[(int) (cycles[tour + 1] >>> 32)];
  }

  /** The vertex and type of a tour's arc, counted from 0, or of one the other way round. */
  static long arc(long[] cycles, int tour, boolean otherWay, int number) {
    long where = cycles[tour + 1];
    int length = (int) where & 15;
    boolean back = ((where & BACKWARDS) != 0) != otherWay;
    int stops = (int) (where >>> 32) + 1;
    int from = wrap(((int) where >>> 8) + (back ? length - number : number), length);
    int to = wrap(from + (back ? length - 1 : 1), length);
    return Arcs.arc(Arcs.target(cycles[stops + to]), 0, type(cycles[stops + from], back), true, 0);
  }

  private static int wrap(int stop, int length) {
    return stop - (length & ((length - 1 - stop) >> 31));
  }

  private static int type(long stop, boolean back) {
    return (int) stop >>> (back ? 16 : 0) & 0xFFFF;
  }

  /** Lists a graph's cycles, and notes each vertex's {@link #first} tour in the word before it. */
  long[] of(int graph) {
    this.graph = graph;
    int start = database.starts[graph];
    int end = database.starts[graph + 1];
    size = 0;
    lengths.clear();
    stepsLeft = MOST_STEPS + 100L * (end - start);
    for (int vertex = start + 1; vertex < end; vertex += Arcs.degree(words[vertex]) + 2) {
      walk(vertex, vertex, 0);
    }
    if (size == 0) {
      return NONE;
    }
    // The word before a vertex has counted its tours' words. They are filled in from their end.
    int total = size;
    for (int vertex = start + 1; vertex < end; vertex += Arcs.degree(words[vertex]) + 2) {
      int own = first(words, vertex);
      words[vertex - 1] += own == 0 ? 0 : (long) total << 32;
      total += own;
    }
    long[] cycles = new long[total];
    System.arraycopy(found, 0, cycles, 0, size);
    for (int i = 0, cycle = 0; i < lengths.size(); cycle += 1 + (lengths.getInt(i++) & 15)) {
      addTours(cycles, cycle, lengths.getInt(i));
    }
    for (int vertex = start + 1; vertex < end; vertex += Arcs.degree(words[vertex]) + 2) {
      if (first(words, vertex) > size) {
        cycles[first(words, vertex) - 1] |= LAST;
      }
    }
    cycles[total - 1] |= LAST;
    return cycles;
  }

  /** A cycle is found from its lowest vertex, towards the lower of that one's two neighbours. */
  private void walk(int first, int vertex, int length) {
    stepsLeft -= Arcs.degree(words[vertex]);
    if (stepsLeft < 0 || size > MOST_WORDS) {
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
    boolean met = false;
    for (int i = 0; i < length; i++) {
      met |= Arcs.target(path[i]) == vertex;
    }
    return met;
  }

  private void add(int length) {
    if (size + length >= found.length) {
      found = Arrays.copyOf(found, 2 * found.length);
    }
    long bits = 0;
    boolean alone = true;
    for (int i = 0; i < length; i++) {
      int vertex = Arcs.target(path[i]);
      long back = types.reverse[Arcs.type(path[i])];
      found[size + 1 + i] = (long) vertex << 32 | back << 16 | Arcs.type(path[wrap(i + 1, length)]);
      words[vertex - 1] += 2L << 32;
      bits |= 1L << path[i];
      alone &= cyclicDegree(vertex) == 2;
    }
    found[size] = bits;
    size += 1 + length;
    lengths.add(length | (alone ? ALONE : 0));
  }

  private void addTours(long[] cycles, int cycle, int flaggedLength) {
    int length = flaggedLength & 15;
    for (int stop = 0; stop < length; stop++) {
      long forth = length;
      long back = length;
      for (int i = 0; i < length; i++) {
        forth = mix(forth, type(cycles[cycle + 1 + wrap(stop + i, length)], false));
        back = mix(back, type(cycles[cycle + 1 + wrap(stop + length - i, length)], true));
      }
      int vertex = Arcs.target(cycles[cycle + 1 + stop]);
      words[vertex - 1] -= 2L << 32;
      int tour = first(words, vertex);
      cycles[tour] = SeededRandom.mix(Math.min(forth, back));
      cycles[tour + 1] =
          (long) cycle << 32 | (long) stop << 8 | (back < forth ? BACKWARDS : 0) | flaggedLength;
    }
  }

  private static long mix(long hash, int type) {
    return (hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L + type;
  }

  private int cyclicDegree(int vertex) {
    int cyclic = 0;
    for (int a = vertex + Arcs.degree(words[vertex]); a > vertex; a--) {
      cyclic += Arcs.cyclic(words[a]);
    }
    return cyclic;
  }
}
