package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.Closedness;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.SubgraphMiner.Kind;
import graphstreams.mining.Support;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gives the result of {@link SubgraphMiner} for graphs that are only ever seen a part at a time. It
 * is exact however they are divided, and fastest if each part is a large random sample. It knows
 * nothing of Flink.
 *
 * <p>Let P be closed and frequent in the whole: m of N graphs hold it.
 *
 * <ol>
 *   <li><b>Mine</b> each part of n graphs for its closed patterns at support mn/N. P reaches that
 *       in some part, or the sum over the parts would be below m (Savasere, Omiecinski and Navathe,
 *       1995). So P lies in a candidate: its closure in that part.
 *   <li><b>Complete</b> the candidates, so that P is one. If their connected subgraphs are few, all
 *       are added. Otherwise the candidates are <b>cut</b>: they are mined at support 1, with each
 *       part in turn as the complement, and whatever is new is cut again until nothing is. Take a
 *       smallest candidate Q that contains P, and suppose it is larger. Q contains P plus some edge
 *       e, and as P is closed, some graph g holds P but not P plus e, and so not Q. When Q was cut
 *       by the part of g, that gave a closure of P which both Q and g hold. It is a candidate that
 *       contains P and is smaller than Q: a contradiction. Each round's new candidates are proper
 *       subgraphs of the last round's, so the rounds end.
 *   <li><b>Count</b> the candidates in every part. Any frequent pattern has the support of its
 *       closure, which is a candidate, so closedness can be judged among the candidates alone.
 * </ol>
 *
 * <p>A pattern at the edge limit is closed wherever it is frequent, so step 1 finds it as it is.
 * With whole rings all this holds among the whole patterns, with a ring in place of the edge e.
 *
 * @param support the least support in the whole
 * @param kind the patterns wanted
 * @param delta as {@link SubgraphMiner#delta}
 * @param minEdges as {@link SubgraphMiner#minEdges}
 * @param maxEdges as {@link SubgraphMiner#maxEdges}
 * @param rings as {@link SubgraphMiner#rings}
 * @param budget as {@link SubgraphMiner#budget}, for each search
 * @param spread the subgraphs of the candidates are few if they are this many times their number
 */
record PartitionedMiner(
    Support support,
    Kind kind,
    double delta,
    int minEdges,
    int maxEdges,
    boolean rings,
    long budget,
    int spread) {

  /** Up to here, counting needless candidates is preferred to further passes over the graphs. */
  static final int SPREAD = 20;

  /** The work of one pass on one part. */
  interface Step extends Serializable {
    List<Pattern> on(List<Graph> part, List<Graph> patterns);
  }

  /** The graphs, wherever they are kept. */
  interface Parts {
    long graphCount();

    /** Does the step on every part, and returns the results as {@link #add} merges them. */
    Collection<Pattern> pass(Step step, List<Graph> patterns);
  }

  PartitionedMiner {
    // Refuses bad options before any input is read.
    new SubgraphMiner(support)
        .kind(kind)
        .delta(delta)
        .minEdges(minEdges)
        .maxEdges(maxEdges)
        .budget(budget)
        .mine(List.of());
  }

  /** Merges patterns into a map by description, adding up the counts of equal ones. */
  static void add(Collection<Pattern> patterns, Map<String, Pattern> sums) {
    for (Pattern pattern : patterns) {
      sums.merge(
          pattern.description(),
          pattern,
          (a, b) -> new Pattern(a.graph(), a.support() + b.support(), a.counted() + b.counted()));
    }
  }

  List<Pattern> mine(Parts parts) {
    long total = parts.graphCount();
    long least = support.atLeast(total);
    if (least > total) {
      return List.of();
    }
    List<Graph> local =
        graphsOf(parts.pass(new Mine(least, total, maxEdges, rings, budget), List.of()));
    if (local.isEmpty()) {
      return List.of();
    }
    Collection<Pattern> counted = parts.pass(new Count(rings), completed(local, parts));
    return wanted(counted.stream().filter(pattern -> pattern.support() >= least).toList());
  }

  private List<Graph> completed(List<Graph> local, Parts parts) {
    SubgraphMiner lister = new SubgraphMiner("1").kind(Kind.FREQUENT).rings(rings).budget(budget);
    if (kind == Kind.FREQUENT) {
      return graphsOf(lister.mine(local));
    }
    try {
      long few = Math.max(1, Math.min(budget, (long) spread * local.size()));
      return graphsOf(lister.budget(few).mine(local));
    } catch (InputException tooMany) {
      return cutDown(local, parts);
    }
  }

  private List<Graph> cutDown(List<Graph> local, Parts parts) {
    Map<String, Graph> known = new TreeMap<>();
    local.forEach(graph -> known.put(graph.toString(), graph));
    for (List<Graph> fresh = local; !fresh.isEmpty(); ) {
      List<Graph> pieces = graphsOf(parts.pass(new Cut(rings, budget), fresh));
      fresh = new ArrayList<>();
      for (Graph piece : pieces) {
        if (known.putIfAbsent(piece.toString(), piece) == null) {
          fresh.add(piece);
        }
      }
    }
    return List.copyOf(known.values());
  }

  private List<Pattern> wanted(List<Pattern> frequent) {
    long[] above = new long[frequent.size()];
    if (kind != Kind.FREQUENT) {
      PatternMatcher matcher = new PatternMatcher(graphsOf(frequent), rings);
      for (int larger = 0; larger < above.length; larger++) {
        Pattern pattern = frequent.get(larger);
        BitSet inside = matcher.match(pattern.graph());
        inside.clear(larger);
        inside.stream().forEach(p -> above[p] = Math.max(above[p], pattern.support()));
      }
    }
    Closedness closedness = new Closedness(kind == Kind.MAXIMAL ? 1 : delta);
    return IntStream.range(0, above.length)
        .filter(p -> closedness.survives(frequent.get(p).support(), above[p]))
        .mapToObj(frequent::get)
        .filter(pattern -> pattern.graph().edgeCount() >= minEdges)
        .sorted(
            Comparator.<Pattern>comparingLong(pattern -> -pattern.support())
                .thenComparingInt(pattern -> pattern.graph().edgeCount())
                .thenComparing(Pattern::description))
        .toList();
  }

  private static List<Graph> graphsOf(Collection<Pattern> patterns) {
    return patterns.stream().map(Pattern::graph).toList();
  }

  private record Mine(long least, long total, int maxEdges, boolean rings, long budget)
      implements Step {
    @Override
    public List<Pattern> on(List<Graph> part, List<Graph> patterns) {
      long roundedUp =
          BigInteger.valueOf(least)
              .multiply(BigInteger.valueOf(part.size()))
              .add(BigInteger.valueOf(total - 1))
              .divide(BigInteger.valueOf(total))
              .longValueExact();
      return new SubgraphMiner(Support.count(roundedUp))
          .maxEdges(maxEdges)
          .rings(rings)
          .budget(budget)
          .threads(1)
          .mine(part);
    }
  }

  private record Cut(boolean rings, long budget) implements Step {
    @Override
    public List<Pattern> on(List<Graph> part, List<Graph> patterns) {
      Set<Graph> focus = Collections.newSetFromMap(new IdentityHashMap<>());
      focus.addAll(patterns);
      List<Graph> both = new ArrayList<>(patterns);
      both.addAll(part);
      return new SubgraphMiner("1")
          .focus(focus::contains, Support.parse("100%"))
          .rings(rings)
          .budget(budget)
          .threads(1)
          .mine(both);
    }
  }

  private record Count(boolean rings) implements Step {
    @Override
    public List<Pattern> on(List<Graph> part, List<Graph> patterns) {
      PatternMatcher matcher = new PatternMatcher(patterns, rings);
      long[] counts = new long[patterns.size()];
      part.forEach(graph -> matcher.match(graph, p -> counts[p]++));
      return IntStream.range(0, counts.length)
          .mapToObj(p -> new Pattern(patterns.get(p), counts[p], part.size()))
          .toList();
    }
  }
}
