package graphstreams.mining;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.match.PrefixTree;
import graphstreams.mining.match.TreeWalk;
import graphstreams.mining.sets.SetMatcher;
import graphstreams.mining.sets.SetMiner;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of a list of patterns occur in a graph, in one pass for all of them. A pattern is
 * known by its place in the list. Not thread-safe: give each thread a {@link #copy}.
 */
public final class PatternMatcher {
  /** The steps that one graph may take unless {@link #work} says otherwise: a few seconds. */
  @Internal public static final long DEFAULT_WORK = 200_000_000;

  private final Patterns patterns;
  private long work = DEFAULT_WORK;
  private @Nullable SetMatcher sets;
  private @Nullable TreeWalk walk;

  /** What a matcher and its copies share. */
  private static final class Patterns {
    final List<Graph> graphs;
    final Graph.Kind kind;
    final boolean rings;

    /** Those that repeat no label: the only ones that a graph with distinct labels can hold. */
    final int[] distinct;

    private @Nullable PrefixTree tree;

    Patterns(List<Graph> given, boolean rings) {
      this.rings = rings;
      graphs = List.copyOf(given);
      kind = SubgraphMiner.commonKind(given);
      distinct =
          IntStream.range(0, given.size())
              .filter(p -> SetMiner.fits(graphs.subList(p, p + 1)))
              .toArray();
    }

    synchronized PrefixTree tree() {
      if (tree == null) {
        tree = new PrefixTree(graphs, kind, rings);
      }
      return tree;
    }
  }

  /** A matcher for connected patterns, all directed or all undirected. */
  public PatternMatcher(List<Graph> patterns) {
    this(patterns, false);
  }

  /**
   * With {@code rings}, a matcher for patterns mined with {@link SubgraphMiner#rings}: ring bonds
   * match only ring bonds, and chain bonds only chain bonds.
   */
  public PatternMatcher(List<Graph> patterns, boolean rings) {
    this(new Patterns(patterns, rings));
  }

  private PatternMatcher(Patterns patterns) {
    this.patterns = patterns;
  }

  /** A matcher for another thread, with the same patterns and limit. It costs little. */
  public PatternMatcher copy() {
    return new PatternMatcher(patterns).work(work);
  }

  /**
   * Gives up on a graph after this many steps, with an {@link OverBudgetException}. Whether it does
   * depends on the patterns and that graph alone, and the matcher can go on with the next.
   */
  @Internal
  public PatternMatcher work(long steps) {
    require(steps >= 1, "the work must be at least 1", steps);
    work = steps;
    return this;
  }

  /** The patterns that occur in a graph. */
  public BitSet match(Graph graph) {
    BitSet found = new BitSet();
    match(graph, found::set);
    return found;
  }

  /**
   * Gives each pattern that occurs in a graph once, in no fixed order. Some may have been given by
   * the time that a graph proves too hard.
   */
  public void match(Graph graph, IntConsumer found) {
    if (patterns.graphs.isEmpty()) {
      return;
    }
    requireDirectionOf(graph);
    if (!patterns.rings && graph.kind() != Graph.Kind.MOLECULE && SetMiner.fits(List.of(graph))) {
      int[] distinct = patterns.distinct;
      if (sets == null) {
        sets = new SetMatcher(IntStream.of(distinct).mapToObj(patterns.graphs::get).toList());
      }
      sets.match(graph, p -> found.accept(distinct[p]));
    } else {
      walk().match(graph, work, found);
    }
  }

  /** The graph's vertex for each vertex of one pattern, or null if the pattern does not occur. */
  public int @Nullable [] embedding(int pattern, Graph graph) {
    requireDirectionOf(graph);
    return walk().embedding(pattern, graph, work);
  }

  private void requireDirectionOf(Graph graph) {
    SubgraphMiner.requireOneDirection(graph.isDirected() == (patterns.kind == Graph.Kind.DIRECTED));
  }

  private TreeWalk walk() {
    if (walk == null) {
      walk = new TreeWalk(patterns.tree());
    }
    return walk;
  }
}
