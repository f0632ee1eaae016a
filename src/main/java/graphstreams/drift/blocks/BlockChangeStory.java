package graphstreams.drift.blocks;

import graphstreams.drift.Change;
import graphstreams.drift.ChangedNetwork;
import graphstreams.drift.Evidence;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the difference between two summaries into words and density maps. */
final class BlockChangeStory {
  /** How many flows, pairs of blocks or vertices a description names. */
  private static final int NAMED = 3;

  /** The standard deviations by which a density must move to have clearly changed. */
  private static final double CLEAR = 4;

  private final BlockWindow window;
  private final Pool before;
  private final Pool after;
  private final int[] from;
  private final int[] to;
  private final BlockCounts countsBefore;
  private final BlockCounts countsAfter;
  private final Roster roster;

  /** A pair of blocks, and how much there is to say about it. */
  private record Pair(int from, int to, double weight) {}

  /** The two partitions must use the same numbers for the same blocks. */
  BlockChangeStory(BlockWindow window, Pool before, int[] from, Pool after, int[] to) {
    this.window = window;
    this.before = before;
    this.after = after;
    this.from = from;
    this.to = to;
    countsBefore = before.count(from);
    countsAfter = after.count(to);
    roster = new Roster(window, List.of(before, after));
  }

  /**
   * Explains a split of the window. Members moved if that gives the later part a shorter code than
   * new densities alone do, or if the caller has other evidence that they did.
   */
  static BlockChangeStory of(
      BlockWindow window, int split, BlockFitter fitter, boolean membersMoved) {
    Pool before = window.pool(0, split);
    Pool after = window.pool(split, window.size());
    int[] from = fitter.fit(before, window.blocks(), before.isSmall()).blocks;
    int[] common = common(before, after);
    BlockFitter.Fit best = fitter.follow(after, from);
    double moved = fitter.lengthGiven(from, best, common);
    BlockFitter.Fit free = fitter.fit(after, best.blocks, true);
    if (fitter.lengthGiven(from, free, common) < moved) {
      best = free;
      moved = fitter.lengthGiven(from, free, common);
    }
    boolean stayed = !membersMoved && fitter.code().givenPartition(after.count(from)) <= moved;
    int[] to = stayed ? from : Partitions.aligned(best.blocks, from, after.vertices);
    return new BlockChangeStory(window, before, from, after, to);
  }

  private static int[] common(Pool first, Pool second) {
    return Arrays.stream(first.vertices)
        .filter(v -> Arrays.binarySearch(second.vertices, v) >= 0)
        .toArray();
  }

  /** The partition after the change. */
  int[] blocksAfter() {
    return to;
  }

  Change change(double score) {
    return new Change(
        window.read(),
        window.time(),
        Change.Kind.DRIFT,
        score,
        description(),
        after.snapshots.get(0).index,
        List.of(map("before", countsBefore), map("after", countsAfter)));
  }

  /** The network of an alarm, which must be the one that the story, if there is one, has told. */
  static ChangedNetwork networkOf(@Nullable BlockChangeStory story, Change alarm) {
    if (story == null || !alarm.isDrift() || alarm.index() != story.window.read()) {
      throw new IllegalArgumentException("No alarm of the latest graph: " + alarm.description());
    }
    return PooledNetwork.of(story.roster, story.before, story.from, story.after, story.to);
  }

  private String description() {
    int[] movers = Arrays.stream(common(before, after)).filter(v -> from[v] != to[v]).toArray();
    double volume = volume();
    List<Pair> changed =
        heaviest(comparablePairs().stream().map(pair -> weighed(pair, volume)).toList());
    List<Pair> clear = changed.stream().filter(pair -> pair.weight > CLEAR).toList();
    if (movers.length > 0) {
      List<Pair> named = withLargest(clear);
      return moves(movers) + (named.isEmpty() ? "" : "; and " + densities(named, volume));
    }
    return Double.isFinite(volume)
        ? densities(withLargest(clear.isEmpty() ? changed : clear), volume)
        : "the edges now join other blocks than before";
  }

  /**
   * These pairs, after the one whose density moved by the most points, which is the first that a
   * reader sees in the maps. It stands alone only if it moved by a fifth of the highest density.
   */
  private List<Pair> withLargest(List<Pair> pairs) {
    double highest = 0;
    Pair largest = new Pair(0, 0, 0);
    for (Pair pair : comparablePairs()) {
      double was = countsBefore.density(pair.from, pair.to);
      double is = countsAfter.density(pair.from, pair.to);
      highest = Math.max(highest, Math.max(was, is));
      if (Math.abs(is - was) > largest.weight) {
        largest = new Pair(pair.from, pair.to, Math.abs(is - was));
      }
    }
    if (largest.weight <= (pairs.isEmpty() ? highest / 5 : 0)) {
      return pairs;
    }
    List<Pair> named = new ArrayList<>(List.of(largest));
    for (Pair pair : pairs) {
      if (pair.from != largest.from || pair.to != largest.to) {
        named.add(pair);
      }
    }
    return named;
  }

  private String moves(int[] movers) {
    int[][] flows = Partitions.flows(from, to, movers);
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < flows.length; a++) {
      for (int b = 0; b < flows.length; b++) {
        if (flows[a][b] > 0) {
          pairs.add(new Pair(a, b, flows[a][b]));
        }
      }
    }
    List<String> parts = new ArrayList<>();
    int left = movers.length;
    for (Pair pair : heaviest(pairs)) {
      int count = flows[pair.from][pair.to];
      left -= count;
      int[] who =
          Arrays.stream(movers).filter(v -> from[v] == pair.from && to[v] == pair.to).toArray();
      parts.add(
          format(
              "%d from block %d to %sblock %d (%s)",
              count,
              pair.from + 1,
              has(countsBefore, pair.to) ? "" : "new ",
              pair.to + 1,
              roster.some(who, NAMED)));
    }
    if (left > 0) {
      parts.add(left + " between other blocks");
    }
    return format(
        "%d %s moved: %s",
        movers.length, movers.length == 1 ? "member" : "members", String.join("; ", parts));
  }

  /** The edges after the change, over those that the densities before it would give. */
  private double volume() {
    double expected = 0;
    double found = 0;
    for (Pair pair : comparablePairs()) {
      expected += countsBefore.density(pair.from, pair.to) * countsAfter.cells[pair.from][pair.to];
      found += countsAfter.edges[pair.from][pair.to];
    }
    return found / expected;
  }

  private List<Pair> comparablePairs() {
    List<Pair> pairs = new ArrayList<>();
    countsAfter.forEachPair(
        (a, b) -> {
          if (has(countsBefore, a)
              && has(countsBefore, b)
              && countsBefore.cells[a][b] * countsAfter.cells[a][b] > 0) {
            pairs.add(new Pair(a, b, 0));
          }
        });
    return pairs;
  }

  /** Weighs a pair by the standard deviations between it and a change of volume alone. */
  private Pair weighed(Pair pair, double volume) {
    double scale =
        volume * countsAfter.cells[pair.from][pair.to] / countsBefore.cells[pair.from][pair.to];
    double expected = scale * countsBefore.edges[pair.from][pair.to];
    double gap = Math.sqrt(countsAfter.edges[pair.from][pair.to]) - Math.sqrt(expected);
    return new Pair(pair.from, pair.to, 2 * Math.abs(gap) / Math.sqrt(1 + scale));
  }

  private String densities(List<Pair> named, double volume) {
    String key =
        named.stream()
            .flatMapToInt(pair -> IntStream.of(pair.from, pair.to))
            .distinct()
            .sorted()
            .mapToObj(
                block ->
                    roster.block(
                        block, Arrays.stream(after.vertices).filter(v -> to[v] == block).toArray()))
            .collect(Collectors.joining("; "));
    return format(
        "densities changed: %s; overall %+d%%. Now %s",
        named.stream().map(this::density).collect(Collectors.joining("; ")),
        Math.round(100 * (volume - 1)),
        key);
  }

  private String density(Pair pair) {
    String where =
        pair.from == pair.to
            ? "within block " + (pair.from + 1)
            : format(
                after.directed ? "from block %d to %d" : "between blocks %d and %d",
                pair.from + 1,
                pair.to + 1);
    return format(
        "%s -> %s %s",
        percent(countsBefore.density(pair.from, pair.to)),
        percent(countsAfter.density(pair.from, pair.to)),
        where);
  }

  private static List<Pair> heaviest(List<Pair> pairs) {
    return pairs.stream()
        .sorted(Comparator.comparingDouble(Pair::weight).reversed())
        .limit(NAMED)
        .toList();
  }

  private static boolean has(BlockCounts counts, int block) {
    return block < counts.sizes.length && counts.sizes[block] > 0;
  }

  /** Row i is block i + 1, so an empty block keeps its row. */
  private static Evidence map(String title, BlockCounts counts) {
    int width = counts.used[counts.used.length - 1] + 1;
    return new Evidence.BlockMap(
        title,
        Arrays.stream(counts.sizes, 0, width).boxed().toList(),
        IntStream.range(0, width)
            .mapToObj(a -> IntStream.range(0, width).mapToObj(b -> counts.density(a, b)).toList())
            .toList());
  }

  private static String percent(double share) {
    return Digits.three(100 * share) + "%";
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
