package graphstreams.mining.search;

import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Renumbers a connected shape so that all numberings of one pattern give one result, by colour
 * refinement and individualisation (McKay, <i>Practical Graph Isomorphism</i>).
 *
 * <p>Vertices are coloured by their surroundings until the colours settle. Where several share a
 * colour, each is singled out in turn and the least result is kept. Three shortcuts spare most of
 * those turns: in a tree, vertices of one colour are interchangeable; so are twins; and a turn that
 * repeats an earlier result has met a symmetry and is abandoned.
 *
 * <p>One object serves one thread.
 */
final class CanonicalForm {
  private static final int NO_JUMP = Integer.MAX_VALUE;

  /** Colours keep their lowest bits free for a vertex number, to be sorted with it. */
  private static final long VERTEX = 0xFFFF;

  private final EdgeTypes types;
  private final Work work;
  private long[] sums = {};
  private long[] sorted = {};
  private long[] table = {};
  private int[] number = {};
  private int[] path = {};

  private Shape shape = new Shape(new int[0], new long[0]);
  private @Nullable Shape best;
  private long bestColours;
  private int[] bestPath = {};

  CanonicalForm(EdgeTypes types, Work work) {
    this.work = work;
    this.types = types;
  }

  Shape of(Shape given) {
    shape = given;
    int n = given.labels.length;
    if (sums.length < n) {
      sums = new long[2 * n];
      sorted = new long[2 * n];
      table = new long[10 * n];
      number = new int[2 * n];
      path = new int[2 * n];
    }
    long[] colours = new long[n];
    for (int v = 0; v < n; v++) {
      colours[v] = types.labelHash[given.labels[v]] & ~VERTEX;
    }
    best = null;
    descend(colours, 0);
    return Objects.requireNonNull(best);
  }

  /** Returns the depth to go back to after meeting a symmetry, or {@link #NO_JUMP}. */
  private int descend(long[] colours, int depth) {
    boolean isTree = shape.edges.length < colours.length;
    while (true) {
      int[] tied = refine(colours);
      if (tied.length == 0) {
        return finish(depth);
      } else if ((isTree && tied.length == 2) || areTwins(tied)) {
        for (int i = 0; i < tied.length; i++) {
          colours[tied[i]] = recolour(colours[tied[i]] + i + 1);
        }
      } else if (isTree) {
        colours[tied[0]] = recolour(colours[tied[0]] + 1);
      } else {
        for (int v : tied) {
          long[] singled = colours.clone();
          singled[v] = recolour(colours[v] + 1);
          path[depth] = v;
          int jump = descend(singled, depth + 1);
          if (jump < depth) {
            return jump;
          }
        }
        return NO_JUMP;
      }
    }
  }

  /** Settles the colours, sorts the vertices by them, and returns the first that share one. */
  private int[] refine(long[] colours) {
    int n = colours.length;
    for (int before = 0, now = distinct(colours);
        now > before && now < n;
        now = distinct(colours)) {
      before = now;
      work.spend(shape.edges.length);
      System.arraycopy(colours, 0, sums, 0, n);
      for (long edge : shape.edges) {
        int a = Shape.from(edge);
        int b = Shape.to(edge);
        long forth = types.typeHash[Shape.type(edge)];
        sums[a] += (a == b ? 1 : colours[b] >>> 8) * forth;
        sums[b] +=
            a == b ? 0 : (colours[a] >>> 8) * types.typeHash[types.reverse[Shape.type(edge)]];
      }
      for (int v = 0; v < n; v++) {
        colours[v] = recolour(sums[v]);
      }
    }
    for (int v = 0; v < n; v++) {
      sorted[v] = colours[v] | v;
    }
    Arrays.sort(sorted, 0, n);
    int first = 0;
    while (first + 1 < n && (sorted[first] ^ sorted[first + 1]) >>> 16 != 0) {
      first++;
    }
    int end = first + 1;
    while (end < n && (sorted[first] ^ sorted[end]) >>> 16 == 0) {
      end++;
    }
    int[] tied = new int[end - first > 1 ? end - first : 0];
    for (int i = 0; i < tied.length; i++) {
      tied[i] = (int) (sorted[first + i] & VERTEX);
    }
    return tied;
  }

  private int distinct(long[] colours) {
    int mask = Integer.highestOneBit(5 * colours.length) - 1;
    Arrays.fill(table, 0, mask + 1, 0);
    int count = 0;
    for (long colour : colours) {
      int slot = (int) (colour >>> 32) & mask;
      while (table[slot] != 0 && table[slot] != (colour | 1)) {
        slot = (slot + 1) & mask;
      }
      count += table[slot] == 0 ? 1 : 0;
      table[slot] = colour | 1;
    }
    return count;
  }

  /**
   * Whether vertices of one settled colour can be permuted freely: whatever edge one has to an
   * outsider all have, and whatever edge joins two of them joins every two.
   */
  private boolean areTwins(int[] tied) {
    Arrays.fill(number, 0, shape.labels.length, 0);
    for (int v : tied) {
      number[v] = 1;
    }
    long[] arcs = new long[2 * shape.edges.length];
    int count = 0;
    for (long edge : shape.edges) {
      int a = Shape.from(edge);
      int b = Shape.to(edge);
      if (a != b && number[a] == 1) {
        arcs[count++] = Shape.edge(number[b], number[b] == 1 ? 0 : b, Shape.type(edge));
      }
      if (a != b && number[b] == 1) {
        arcs[count++] =
            Shape.edge(number[a], number[a] == 1 ? 0 : a, types.reverse[Shape.type(edge)]);
      }
    }
    Arrays.sort(arcs, 0, count);
    for (int i = 0; i < count; ) {
      long expected = Shape.from(arcs[i]) == 1 ? tied.length * (tied.length - 1L) : tied.length;
      if (i + expected > count || arcs[(int) (i + expected - 1)] != arcs[i]) {
        return false;
      }
      i += (int) expected;
    }
    return true;
  }

  /** Writes the shape in the order of its colours, now all different, and keeps the least. */
  private int finish(int depth) {
    int[] labels = new int[shape.labels.length];
    long colours = 0;
    for (int i = 0; i < labels.length; i++) {
      colours += sorted[i] & ~VERTEX;
      int v = (int) (sorted[i] & VERTEX);
      number[v] = i;
      labels[i] = shape.labels[v];
    }
    long[] edges = new long[shape.edges.length];
    for (int e = 0; e < edges.length; e++) {
      long edge = shape.edges[e];
      int a = number[Shape.from(edge)];
      int b = number[Shape.to(edge)];
      edges[e] =
          a <= b
              ? Shape.edge(a, b, Shape.type(edge))
              : Shape.edge(b, a, types.reverse[Shape.type(edge)]);
    }
    Arrays.sort(edges);
    // Equal edges show a symmetry between two turns only if the colours are equal too.
    int order =
        best == null
            ? -1
            : colours != bestColours
                ? Long.compare(colours, bestColours)
                : Arrays.compare(edges, best.edges);
    if (order == 0) {
      return Arrays.mismatch(path, 0, depth, bestPath, 0, bestPath.length);
    } else if (order < 0) {
      best = new Shape(labels, edges);
      bestColours = colours;
      bestPath = Arrays.copyOf(path, depth);
    }
    return NO_JUMP;
  }

  private static long recolour(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return ((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) & ~VERTEX;
  }
}
