package graphstreams.mining;

import graphstreams.graph.Graph;
import graphstreams.mining.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps the wanted patterns of one search, which several threads deliver, and sorts them. */
final class Harvest implements Search.Sink {
  private static final int[] NO_HOLDERS = {};

  // Beyond these, texts would fill the heap of a search that may yet pass its budget.
  private static final int DESCRIBED_EARLY = 200_000;
  private static final int LONG_DESCRIPTION = 64;

  /**
   * Which patterns are wanted.
   *
   * @param minEdges the least edges
   * @param mostInComplement the greatest support in the complement
   * @param closedness the test that they must pass, if any
   * @param top how many of the most frequent
   */
  record Wanted(int minEdges, long mostInComplement, @Nullable Closedness closedness, int top) {}

  /** A result, in the order of the table. */
  static final class Found implements Comparable<Found> {
    final Pattern pattern;
    final int[] holders;

    /** Support and size in one number, which spares most comparisons a look at the pattern. */
    private final long rank;

    Found(Pattern pattern, int[] holders) {
      this.pattern = pattern;
      this.holders = holders;
      rank = (-pattern.support() << Integer.SIZE) + pattern.graph().edgeCount();
    }

    @Override
    public int compareTo(Found other) {
      return rank != other.rank
          ? Long.compare(rank, other.rank)
          : pattern.description().compareTo(other.pattern.description());
    }
  }

  private final Wanted wanted;
  private final FocusFirst graphs;
  private final boolean keepHolders;
  private final LongConsumer onProgress;
  private final List<Found> found = new ArrayList<>();

  /** The supports of the top patterns so far. */
  private final PriorityQueue<Integer> best = new PriorityQueue<>();

  private volatile int leastWanted;
  private volatile int count;

  Harvest(Wanted wanted, FocusFirst graphs, boolean keepHolders, LongConsumer onProgress) {
    this.wanted = wanted;
    this.graphs = graphs;
    this.keepHolders = keepHolders;
    this.onProgress = onProgress;
  }

  @Override
  public void accept(Graph graph, int[] holders, int superSupport) {
    int at = Arrays.binarySearch(holders, graphs.focusCount);
    int held = at < 0 ? -at - 1 : at;
    Closedness closedness = wanted.closedness;
    if (graph.edgeCount() >= wanted.minEdges
        && held >= leastWanted
        && holders.length - held <= wanted.mostInComplement
        && (closedness == null || closedness.survives(holders.length, superSupport))) {
      Pattern pattern =
          new Pattern(
              graph, held, graphs.focusCount, holders.length - held, graphs.complementCount());
      if (count < DESCRIBED_EARLY && graph.edgeCount() < LONG_DESCRIPTION) {
        // The graph keeps its text, which would otherwise be made by one thread at the end.
        pattern.description();
      }
      add(new Found(pattern, keepHolders ? graphs.placesOf(holders) : NO_HOLDERS));
    }
    working();
  }

  @Override
  public int leastWanted() {
    return leastWanted;
  }

  @Override
  public void working() {
    onProgress.accept(count);
  }

  /** Most frequent first, then smallest first, then by description. */
  synchronized List<Found> sorted() {
    found.removeIf(one -> one.pattern.support() < leastWanted);
    Collections.sort(found);
    return found.subList(0, Math.min(wanted.top, found.size()));
  }

  private synchronized void add(Found one) {
    found.add(one);
    count = Math.min(wanted.top, found.size());
    if (wanted.top < Integer.MAX_VALUE) {
      best.add((int) one.pattern.support());
      if (best.size() > wanted.top) {
        best.remove();
      }
      leastWanted = best.size() == wanted.top ? best.element() : 0;
    }
  }
}
