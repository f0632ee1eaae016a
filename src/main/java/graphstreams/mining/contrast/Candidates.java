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
  private static final double LOAD = 6e6;

  private static final int PATTERN_LOAD = 400;

  // The steps that one search may take.
  private static final long LEAST_WORK = 100_000_000;
  private static final long WORK_PER_EDGE = 600;
  private static final long MOST_WORK = 1_500_000_000;

  /** The embeddings of one pattern. A share of the heap would make the result depend on that. */
  private static final long EMBEDDINGS = 2_000_000;

  /** With whole rings, one graph in so many is nearly always within reach, so it is tried first. */
  private static final int RING_START = 200;

  /** The edges of a set from which a search is worth several threads. */
  private static final int LARGE = 200_000;

  /** Each thread has tables of its own, so more would make the memory depend on the machine. */
  private static final int THREADS = Math.min(2, Runtime.getRuntime().availableProcessors());

  /** The second ladder looks for what one graph in so many holds. */
  private static final int DEEP = 100;

  private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 8, 10};

  /** Each pattern with the ascending places of its holders. */
  final Map<Graph, int[]> holders = new LinkedHashMap<>();

  private final Set<int[]> tests = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
  private final List<String> reached = new ArrayList<>();
  private final List<Graph> graphs;
  private final double mostLoad;
  private final Function<Support, SubgraphMiner> miners;
  private final long edges;
  private final long work;

  /**
   * How far to search.
   *
   * @param floor the least support worth testing
   * @param maxEdges the most edges of a pattern
   * @param rings whether the miners keep rings whole, which makes patterns few
   * @param effort the multiple of the usual work and load
   */
  record Reach(int floor, int maxEdges, boolean rings, int effort) {}

  /** Searches with miners that are set up but for their limits. */
  Candidates(List<Graph> graphs, Reach reach, Function<Support, SubgraphMiner> miners) {
    this.graphs = graphs;
    this.miners = miners.andThen(miner -> miner.embeddings(reach.effort * EMBEDDINGS));
    edges = graphs.stream().mapToLong(Graph::edgeCount).sum();
    work = reach.effort * Math.min(MOST_WORK, LEAST_WORK + WORK_PER_EDGE * edges);
    mostLoad = reach.effort * LOAD;
    int top = Math.max(reach.floor, graphs.size() / 4);
    int start = reach.rings ? Math.max(reach.floor, graphs.size() / RING_START) : top;
    int done = lowerSupport(start, reach.floor, reach.maxEdges);
    if (done == Integer.MAX_VALUE && 2 * start <= top) {
      done = lowerSupport(top, 2 * start, reach.maxEdges);
    }
    int deep = Math.max(reach.floor, graphs.size() / DEEP);
    if (done > 2 * deep) {
      raiseSize(deep, reach.maxEdges);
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
  private int lowerSupport(int start, int floor, int maxEdges) {
    Map<Pattern, int[]> last = Map.of();
    int done = Integer.MAX_VALUE;
    for (int support = start; support < done; ) {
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
  private int nextSupport(Map<Pattern, int[]> found, int support) {
    double load = load(found, support);
    double growth = load / Math.max(load / 16, load(found, 2 * support));
    if (load == 0 || load * growth * growth <= mostLoad) {
      return support / 4;
    }
    return load * growth <= mostLoad ? support / 2 : support;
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
      if (size > 1 && load * (load / before) > mostLoad) {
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

  /**
   * Only on one thread is the work the same in every run, so that has the last word. What several
   * threads finish in three quarters of the work, one would have finished too.
   */
  private Optional<Map<Pattern, int[]>> search(int support, int maxEdges) {
    SubgraphMiner miner = miners.apply(Support.count(support)).maxEdges(maxEdges);
    Optional<Map<Pattern, int[]>> quick =
        edges < LARGE ? Optional.empty() : attempt(miner.threads(THREADS).work(work * 3 / 4));
    return quick.or(() -> attempt(miner.threads(1).work(work)));
  }

  private Optional<Map<Pattern, int[]>> attempt(SubgraphMiner miner) {
    try {
      return Optional.of(miner.mineWithHolders(graphs));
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
