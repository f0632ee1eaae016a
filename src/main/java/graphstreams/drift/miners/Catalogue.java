package graphstreams.drift.miners;

import graphstreams.graph.Graph;
import graphstreams.mining.Closedness;
import graphstreams.mining.Pattern;
import graphstreams.mining.Support;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The tracked patterns, each counted directly in every arriving graph. Mining only says which
 * patterns to track, so no graph is counted twice and no pattern takes another with it.
 */
final class Catalogue implements Stateful {
  /**
   * What came of mining.
   *
   * @param mined the patterns of the batch
   * @param previous for each tracked pattern its number before, or -1 if it is new
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only passed on, never compared.
  record Update(Mined mined, int[] previous) {}

  private final MinerSettings settings;
  private final MatchAhead matching;
  private List<Graph> graphs = List.of();

  /** For each pattern, the graphs of the stream that came before its counting began. */
  private long[] since = {};

  /** For each pattern, its count up to the current block. */
  private long[] counts = {};

  /** For each pattern, a bit for every graph of the current block that holds it. */
  private int[] words = {};

  /** For each pattern, the smaller ones that it contains; empty until needed. */
  private final List<int[]> parts = new ArrayList<>();

  /** The patterns by description; empty until needed. */
  private final Map<String, Integer> numbers = new HashMap<>();

  Catalogue(MinerSettings settings, MatchAhead matching) {
    this.matching = matching;
    this.settings = settings;
  }

  List<Graph> graphs() {
    return graphs;
  }

  /** Counts the graph with this index, or returns false if it is too hard to match. */
  boolean match(Graph graph, long index) {
    int bit = 1 << ((index - 1) % History.BLOCK);
    boolean whole = matching.match(graph, pattern -> words[pattern] |= bit);
    if (!whole) {
      Arrays.setAll(words, p -> words[p] & ~bit);
    }
    return whole;
  }

  /** Ends a block and returns its bits. */
  int[] takeBlock() {
    int[] block = words;
    words = new int[block.length];
    for (int p = 0; p < block.length; p++) {
      counts[p] += Integer.bitCount(block[p]);
    }
    return block;
  }

  /** Counts afresh from the graph after this one. */
  void restart(long seen) {
    Arrays.fill(since, seen);
    Arrays.fill(counts, 0);
    Arrays.fill(words, 0);
  }

  /** Cuts one pattern's window back to this, at the end of a block. */
  void cut(int pattern, Share left, long seen) {
    since[pattern] = seen - left.graphs();
    counts[pattern] = left.count();
  }

  /** Whether all of these patterns are tracked. */
  boolean tracksAll(List<Pattern> patterns) {
    return numbers().keySet().containsAll(patterns.stream().map(Pattern::description).toList());
  }

  /**
   * Mines the latest graphs, starts to track what is new in them, and drops what is rare both there
   * and in the window.
   *
   * <p>A pattern can be closed in the window and in none of its batches. So the tracked patterns,
   * which stand for the graphs that are gone, are mined along with the batch: as a complement,
   * which counts for closedness and not for support.
   *
   * @param wholeWindow whether these graphs are all of the window
   */
  Update update(BoundedMining mining, List<Graph> batch, long seen, boolean wholeWindow) {
    long least = settings.trackedFrom(batch.size());
    BitSet kept = wholeWindow ? new BitSet() : survivors(seen, (double) least / batch.size());
    Set<Graph> past = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Graph> withPast = new ArrayList<>(batch);
    kept.stream().mapToObj(graphs::get).filter(past::add).forEach(withPast::add);
    Predicate<Graph> inBatch = graph -> !past.contains(graph);
    List<Pattern> fresh = new ArrayList<>();
    Mined mined =
        batch.size() < settings.batch
            ? mining.sample(batch, least)
            : mining.batch(withPast, least, miner -> miner.focus(inBatch, Support.parse("100%")));
    for (Pattern pattern : mined.patterns()) {
      Integer number = numbers().get(pattern.description());
      if (number == null) {
        fresh.add(pattern);
      } else {
        kept.set(number);
      }
    }
    return new Update(
        mined, replace(kept, wholeWindow ? fresh : withPast(fresh, batch, seen), seen));
  }

  /** The most edges of a tracked pattern. */
  int largest() {
    return graphs.stream().mapToInt(Graph::edgeCount).max().orElse(0);
  }

  /** Drops the patterns with more edges, and returns each other one's number before. */
  int[] keepUpTo(int edges, long seen) {
    BitSet kept = new BitSet();
    for (int p = 0; p < graphs.size(); p++) {
      kept.set(p, graphs.get(p).edgeCount() <= edges);
    }
    return replace(kept, List.of(), seen);
  }

  private int[] replace(BitSet kept, List<Pattern> fresh, long seen) {
    List<Pattern> next = new ArrayList<>(kept.stream().mapToObj(p -> pattern(p, seen)).toList());
    next.addAll(fresh);
    int[] previous = Arrays.copyOf(kept.stream().toArray(), next.size());
    Arrays.fill(previous, kept.cardinality(), previous.length, -1);
    if (!fresh.isEmpty() || next.size() < graphs.size()) {
      int[] oldWords = words;
      words = Arrays.stream(previous).map(p -> p < 0 ? 0 : oldWords[p]).toArray();
      since = next.stream().mapToLong(pattern -> seen - pattern.counted()).toArray();
      counts = new long[next.size()];
      Arrays.setAll(counts, p -> next.get(p).support() - Integer.bitCount(words[p]));
      track(next.stream().map(Pattern::graph).toList());
    }
    return previous;
  }

  /**
   * The closed patterns, most frequent first.
   *
   * @param window if above 0, a pattern must be frequent among this many graphs by its count alone;
   *     otherwise, among the graphs it was counted over
   */
  List<Pattern> table(long seen, long window) {
    BitSet frequent = new BitSet();
    for (int p = 0; p < graphs.size(); p++) {
      frequent.set(p, count(p) >= settings.support.atLeast(Math.max(window, seen - since[p])));
    }
    return closedAmong(frequent, seen, settings.delta, window == 0).stream()
        .mapToObj(p -> pattern(p, seen))
        .sorted(
            Comparator.<Pattern>comparingDouble(pattern -> -pattern.share())
                .thenComparingInt(pattern -> pattern.graph().edgeCount())
                .thenComparing(Pattern::description))
        .toList();
  }

  private BitSet survivors(long seen, double leastShare) {
    BitSet common = new BitSet();
    for (int p = 0; p < graphs.size(); p++) {
      common.set(p, pattern(p, seen).share() >= leastShare);
    }
    return closedAmong(common, seen, 0, false);
  }

  /** On a steady window, patterns counted over different graphs are compared by their shares. */
  private BitSet closedAmong(BitSet patterns, long seen, double delta, boolean steady) {
    Closedness closedness = new Closedness(delta);
    BitSet closed = (BitSet) patterns.clone();
    for (int larger : patterns.stream().toArray()) {
      for (int p : partsOf(larger)) {
        double scale = !steady ? 1 : (double) (seen - since[p]) / (seen - since[larger]);
        if (closed.get(p) && !closedness.survives(count(p), Math.round(count(larger) * scale))) {
          closed.clear(p);
        }
      }
    }
    return closed;
  }

  /**
   * Adds to each new pattern its count in the graphs that are gone. A part of a tracked pattern was
   * frequent then, so it can only have gone untracked by tying with a larger pattern: its count was
   * the largest among the tracked patterns above it, not their sum. Any other starts with the
   * batch.
   */
  private List<Pattern> withPast(List<Pattern> fresh, List<Graph> batch, long seen) {
    BoundedMatcher freshMatcher =
        new BoundedMatcher(fresh.stream().map(Pattern::graph).toList(), settings);
    long batchStart = seen - batch.size();
    List<Integer> above = new ArrayList<>();
    for (int p = 0; p < graphs.size(); p++) {
      if (since[p] < batchStart && !freshMatcher.match(graphs.get(p)).isEmpty()) {
        above.add(p);
      }
    }
    Presence inBatch = new Presence(above.stream().map(graphs::get).toList(), batch, settings);
    List<Pattern> result = new ArrayList<>(fresh);
    double[] bestShare = new double[fresh.size()];
    for (int i = 0; i < above.size(); i++) {
      int p = above.get(i);
      long count = count(p) - inBatch.count(i);
      double share = (double) count / (batchStart - since[p]);
      for (int f : freshMatcher.match(graphs.get(p)).stream().toArray()) {
        if (share > bestShare[f]) {
          bestShare[f] = share;
          Pattern own = fresh.get(f);
          result.set(f, new Pattern(own.graph(), count + own.support(), seen - since[p]));
        }
      }
    }
    return result;
  }

  private int[] partsOf(int pattern) {
    while (parts.size() <= pattern) {
      int next = parts.size();
      parts.add(
          matching.matcher().match(graphs.get(next)).stream().filter(p -> p != next).toArray());
    }
    return parts.get(pattern);
  }

  private long count(int pattern) {
    return counts[pattern] + Integer.bitCount(words[pattern]);
  }

  private Pattern pattern(int number, long seen) {
    return new Pattern(graphs.get(number), count(number), seen - since[number]);
  }

  private Map<String, Integer> numbers() {
    if (numbers.isEmpty()) {
      graphs.forEach(graph -> numbers.put(graph.toString(), numbers.size()));
    }
    return numbers;
  }

  private void track(List<Graph> patterns) {
    graphs = patterns;
    matching.track(patterns);
    parts.clear();
    numbers.clear();
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(graphs, out::writeGraph);
    out.writeLongs(since);
    out.writeLongs(counts);
    out.writeInts(words);
  }

  @Override
  public void restore(StateReader in) {
    track(in.readList(in::readGraph));
    since = in.readLongs();
    counts = in.readLongs();
    words = in.readInts();
  }
}
