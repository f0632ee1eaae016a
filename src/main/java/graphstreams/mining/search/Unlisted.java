package graphstreams.mining.search;

import graphstreams.mining.index.EdgeTypes;
import graphstreams.mining.index.Shape;
import graphstreams.mining.index.Work;
import graphstreams.mining.match.OneMatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Counts a pattern's extensions in the graphs whose embeddings are too many to list, by looking for
 * one match of each extended pattern. A graph that is known to lack a part of it is not asked, and
 * counting stops once the pattern cannot be frequent. One object serves one thread.
 *
 * <p>While the unlisted graphs alone cannot make a pattern frequent, the listed rows show every
 * extension worth counting. Otherwise every edge is tried that the parent does not rule out.
 */
final class Unlisted {
  /** The verdicts are forgotten when they take about this many bytes. */
  private static final long MOST_BYTES = 32 << 20;

  /** The graphs known to hold a pattern, and known not to. The sets never change. */
  private record Verdict(BitSet holding, BitSet lacking, boolean rare) {}

  /** What all threads have found out, by canonical form. */
  static final class Verdicts {
    private final Map<Shape, Verdict> known = new ConcurrentHashMap<>();
  }

  private static final Verdict UNKNOWN = new Verdict(new BitSet(), new BitSet(), false);

  private final Database database;
  private final EdgeTypes types;
  private final Map<Shape, Verdict> known;
  private final CanonicalForm canonical;
  private final Work work;

  Unlisted(Database database, Verdicts verdicts, CanonicalForm canonical, Work work) {
    this.database = database;
    this.canonical = canonical;
    this.work = work;
    types = database.types;
    known = verdicts.known;
  }

  /** How many of some ascending numbers are below a limit. */
  static int countBelow(int[] ascending, int limit) {
    int at = Arrays.binarySearch(ascending, limit);
    return at < 0 ? -at - 1 : at;
  }

  /**
   * Adds the unlisted graphs to the counts of a table's extensions, and keeps the frequent ones.
   */
  void complete(Embeddings parent, Embeddings table, int minCount) {
    List<Extension> candidates = new ArrayList<>(Arrays.asList(table.extensions));
    if (countBelow(table.unlisted, database.focusCount) >= minCount) {
      Set<Long> seen = new HashSet<>();
      candidates.forEach(extension -> seen.add(fromLowerEnd(extension.edges[0])));
      Arrays.stream(table.shape.edges).forEach(edge -> seen.add(fromLowerEnd(edge)));
      for (long edge : possibleEdges(parent, table)) {
        if (seen.add(fromLowerEnd(edge))) {
          candidates.add(new Extension(new long[] {edge}, Extension.NO_SLOT, 0, 0));
        }
      }
    }
    candidates.removeIf(extension -> !isFrequent(table, extension, minCount));
    table.extensions = candidates.toArray(new Extension[0]);
  }

  private long fromLowerEnd(long edge) {
    return Shape.from(edge) <= Shape.to(edge)
        ? edge
        : Shape.edge(Shape.to(edge), Shape.from(edge), types.reverse[Shape.type(edge)]);
  }

  private List<Long> possibleEdges(Embeddings parent, Embeddings table) {
    List<Long> edges = new ArrayList<>();
    int last = table.width - 1;
    int label = table.width > parent.width ? table.shape.labels[last] : -1;
    for (Extension extension : parent.extensions) {
      long edge = extension.edges[0];
      boolean outward = Shape.to(edge) == parent.width;
      edges.add(outward ? Shape.edge(Shape.from(edge), table.width, Shape.type(edge)) : edge);
      if (outward && types.toLabel[Shape.type(edge)] == label) {
        edges.add(edge);
      }
    }
    if (label >= 0) {
      for (int type = types.firstType[label]; type < types.firstType[label + 1]; type++) {
        edges.add(Shape.edge(last, table.width, type));
        if (database.isLoop[type]) {
          edges.add(Shape.edge(last, last, type));
        }
      }
    }
    return edges;
  }

  private boolean isFrequent(Embeddings table, Extension extension, int minCount) {
    Shape name = canonical.of(table.shape.plus(extension.edges, types));
    Verdict before = known.getOrDefault(name, UNKNOWN);
    BitSet holding = (BitSet) before.holding.clone();
    BitSet lacking = (BitSet) before.lacking.clone();
    boolean rare = before.rare || (!known.containsKey(name) && hasRarePart(name, lacking));
    int possible = extension.focusSupport;
    for (int graph : table.unlisted) {
      possible += graph < database.focusCount && !lacking.get(graph) ? 1 : 0;
    }
    work.spend(table.unlisted.length / 4 + database.graphs.length / 256);
    OneMatch match = new OneMatch(name, types);
    int[] holders = new int[table.unlisted.length];
    int count = 0;
    for (int i = 0; i < holders.length && !rare && possible >= minCount; i++) {
      int graph = table.unlisted[i];
      if (!lacking.get(graph)) {
        if (holding.get(graph) || match.in(database.graphs[graph], work) != null) {
          holding.set(graph);
          holders[count++] = graph;
        } else {
          lacking.set(graph);
          possible -= graph < database.focusCount ? 1 : 0;
        }
      }
    }
    rare |= possible < minCount;
    if (known.size() * (database.graphs.length / 4 + 500L) > MOST_BYTES) {
      known.clear();
    }
    known.put(name, new Verdict(holding, lacking, rare));
    extension.unlisted = Arrays.copyOf(holders, count);
    extension.support += count;
    extension.focusSupport = possible;
    return !rare;
  }

  /** Adds the graphs that lack the pattern less one leaf, and says if that is known to be rare. */
  private boolean hasRarePart(Shape pattern, BitSet lacking) {
    for (Shape part : pattern.withoutOneLeaf()) {
      Verdict verdict = known.getOrDefault(canonical.of(part), UNKNOWN);
      lacking.or(verdict.lacking);
      if (verdict.rare) {
        return true;
      }
    }
    return false;
  }
}
