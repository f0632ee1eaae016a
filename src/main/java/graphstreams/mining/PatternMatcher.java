package graphstreams.mining;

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
 * known by its place in the list. Not thread-safe.
 */
public final class PatternMatcher {
  private final List<Graph> patterns;
  private final Graph.Kind kind;

  /**
   * The patterns that repeat no label: the only ones that a graph with distinct labels can hold.
   */
  private final int[] distinct;

  private @Nullable SetMatcher sets;
  private @Nullable TreeWalk walk;

  /** A matcher for connected patterns, all directed or all undirected. */
  public PatternMatcher(List<Graph> patterns) {
    this.patterns = List.copyOf(patterns);
    kind = SubgraphMiner.commonKind(patterns);
    distinct =
        IntStream.range(0, patterns.size())
            .filter(p -> SetMiner.fits(patterns.subList(p, p + 1)))
            .toArray();
  }

  /** The patterns that occur in a graph. */
  public BitSet match(Graph graph) {
    BitSet found = new BitSet();
    match(graph, found::set);
    return found;
  }

  /** Gives each pattern that occurs in a graph once, in no fixed order. */
  public void match(Graph graph, IntConsumer found) {
    if (patterns.isEmpty()) {
      return;
    }
    SubgraphMiner.requireOneDirection(graph.isDirected() == (kind == Graph.Kind.DIRECTED));
    if (graph.kind() != Graph.Kind.MOLECULE && SetMiner.fits(List.of(graph))) {
      if (sets == null) {
        sets = new SetMatcher(IntStream.of(distinct).mapToObj(patterns::get).toList());
      }
      sets.match(graph, p -> found.accept(distinct[p]));
    } else {
      if (walk == null) {
        walk = new PrefixTree(patterns, kind).newWalk();
      }
      walk.match(graph, found);
    }
  }
}
