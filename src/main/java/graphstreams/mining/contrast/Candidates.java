package graphstreams.mining.contrast;

import graphstreams.OverBudgetException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import graphstreams.sketch.Digits;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The patterns to test: the closed ones of both groups together, as far as a fixed amount of work
 * reaches. This class never sees which graph is in which group, so whatever it chooses, a
 * correction for the number of its patterns is valid.
 *
 * <p>One ladder of searches lowers the support. If that ends early, as in dense graphs, a second
 * looks for rare but small patterns, and raises their size. A ladder ends where a search passes its
 * work, or where the next is foreseen to give too much.
 */
final class Candidates {
  /**
   * The holders of all patterns of one search, a pattern counting as {@link #PATTERN_LOAD} more.
   */
  private static final double MOST_LOAD = 30e6;

  private static final int PATTERN_LOAD = 400;

  /** Below one graph in so many, a support is low enough to do without the second ladder. */
  private static final int DEEP = 100;

  private static final int[] SIZES = {1, 2, 3, 4, 6, 8, 12};

  /** Each pattern with the ascending places of its holders. */
  final Map<Graph, int[]> holders = new LinkedHashMap<>();

  private final Set<int[]> tests = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
  private final List<String> reached = new ArrayList<>();
  private final List<Graph> graphs;
  private final Function<Support, SubgraphMiner> miners;

  /** Searches no lower than a support, with miners that are set up but for that. */
  Candidates(List<Graph> graphs, int floor, int maxEdges, Function<Support, SubgraphMiner> miners) {
    this.graphs = graphs;
    this.miners = miners;
    int deep = Math.max(floor, graphs.size() / DEEP);
    if (lowerSupport(floor, maxEdges) > deep) {
      raiseSize(deep, maxEdges);
    }
  }

  /** The supports of the different tests: patterns with the same holders are one. */
  int[] supports() {
    return tests.stream().mapToInt(places -> places.length).toArray();
  }

  /** Which patterns these are, to follow the words "the closed patterns"; empty for none. */
  String scope() {
    return String.join(", and those ", reached);
  }

  /** Returns the least support whose search ended. */
  private int lowerSupport(int floor, int maxEdges) {
    Map<Pattern, int[]> last = Map.of();
    int done = Integer.MAX_VALUE;
    for (int support = Math.max(floor, graphs.size() / 4); support < done; ) {
      Optional<Map<Pattern, int[]>> found = search(support, maxEdges);
      if (found.isEmpty()) {
        break;
      }
      last = found.get();
      done = support;
      support = Math.max(floor, nextSupport(last, done));
    }
    if (done < Integer.MAX_VALUE) {
      keep(last, done, maxEdges);
    }
    return done;
  }

  /**
   * A quarter of a support, or else a half, if the load would still do after growing as it did from
   * twice the support.
   */
  private static int nextSupport(Map<Pattern, int[]> found, int support) {
    double load = load(found, support);
    double growth = load / Math.max(load / 16, load(found, 2 * support));
    if (load == 0 || load * growth * growth <= MOST_LOAD) {
      return support / 4;
    }
    return load * growth <= MOST_LOAD ? support / 2 : support;
  }

  private void raiseSize(int support, int maxEdges) {
    Map<Pattern, int[]> last = Map.of();
    int done = 0;
    for (int size : SIZES) {
      Optional<Map<Pattern, int[]>> found =
          size <= maxEdges ? search(support, size) : Optional.empty();
      if (found.isEmpty()) {
        break;
      }
      double before = Math.max(PATTERN_LOAD, load(last, support));
      last = found.get();
      done = size;
      double load = load(last, support);
      if (size > 1 && load * (load / before) > MOST_LOAD) {
        break;
      }
    }
    if (done > 0) {
      keep(last, support, done);
    }
  }

  private static double load(Map<Pattern, int[]> found, int support) {
    return found.values().stream()
        .filter(places -> places.length >= support)
        .mapToDouble(places -> places.length + PATTERN_LOAD)
        .sum();
  }

  private Optional<Map<Pattern, int[]>> search(int support, int maxEdges) {
    try {
      return Optional.of(
          miners.apply(Support.count(support)).maxEdges(maxEdges).mineWithHolders(graphs));
    } catch (OverBudgetException beyondReach) {
      return Optional.empty();
    }
  }

  /** A pattern whose holders an earlier search has met is only a part of what that one found. */
  private void keep(Map<Pattern, int[]> found, int support, int maxEdges) {
    found.forEach(
        (pattern, places) -> {
          if (!tests.contains(places)) {
            holders.put(pattern.graph(), places);
          }
        });
    tests.addAll(found.values());
    reached.add(
        (maxEdges == Integer.MAX_VALUE
                ? "of any size"
                : "of up to " + maxEdges + (maxEdges == 1 ? " edge" : " edges"))
            + " that "
            + Digits.count(support)
            + " or more graphs hold");
  }
}
