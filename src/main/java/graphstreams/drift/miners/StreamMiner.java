package graphstreams.drift.miners;

import static graphstreams.Checks.require;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.drift.Lookahead;
import graphstreams.drift.MiningDetector;
import graphstreams.drift.Table;
import graphstreams.drift.ValueDetector;
import graphstreams.drift.values.SeqDriftDetector;
import graphstreams.drift.values.SeqDriftDetector.Direction;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the closed patterns of a stream's window up to date and, if it has a change test, says when
 * and how their supports changed.
 *
 * <pre>{@code
 * StreamMiner miner = StreamMiner.live(new MinerSettings("10%"));
 * for (Graph graph : graphs) {
 *   miner.observe(graph).forEach(change -> System.out.println(change.description()));
 * }
 * }</pre>
 *
 * <p>The family is that of Bifet, Holmes, Pfahringer and Gavaldà, <i>Mining Frequent Closed Graphs
 * on Evolving Data Streams</i>, and of Bian's thesis on SeqDrift. Here every graph is matched
 * against the tracked patterns on arrival, so the delay does not depend on the batch size, and
 * mining only has to find new patterns. While the whole window is still held, its patterns are
 * exact. Memory is one batch of graphs and some smaller samples, or else the sliding window.
 */
public final class StreamMiner implements MiningDetector, Lookahead {
  /** The least graphs held, however small the batch, to explain a change from. */
  private static final int LEAST_HELD = 1_000;

  /** So many skipped graphs within so many show that the tracked patterns are too large. */
  private static final int MANY_SKIPS = 5;

  private static final int SKIPS_WITHIN = 200;

  private final MinerSettings settings;
  private final List<String> notes = new ArrayList<>();
  private final RecentGraphs recent;
  private final MatchAhead matching;
  private final Catalogue catalogue;
  private final BoundedMining mining;
  private final Shortfalls shortfalls;
  private final @Nullable DriftWatch watch;

  /** The length of a sliding window, or 0 for a window that grows until a drift. */
  private final int sliding;

  /** The graphs since the latest drift, and how many of them make mining due. */
  private long age;

  private long miningDue;

  /** The closed patterns when they were last worked out. */
  private List<Graph> table = List.of();

  /** What {@link #patterns} gave up, if it was called since the latest graph. */
  private List<Shortfalls.Row> inexactResult = List.of();

  private StreamMiner(MinerSettings given, int sliding, @Nullable ChangeTest test) {
    settings = given.copyWith(sliding > 0 ? given.support : given.support.asShareOf(given.batch));
    if (sliding == 0 && given.support.atLeast(given.batch) > given.batch) {
      throw new InputException("-m " + given.support + " is more than a batch of " + given.batch);
    } else if (!given.support.isShare()) {
      String among = sliding > 0 ? "the window." : "each batch of " + given.batch + " graphs.";
      notes.add("Support " + given.support + " is a count among " + among);
    }
    require(
        !settings.patternWindows || test instanceof PatternTests,
        "-patternWindows needs a detector on each pattern");
    this.sliding = sliding;
    long held = Math.max(LEAST_HELD, (long) sliding + settings.batch);
    recent = new RecentGraphs((int) Math.min(held, Integer.MAX_VALUE));
    matching = new MatchAhead(settings);
    catalogue = new Catalogue(settings, matching);
    mining = new BoundedMining(settings);
    shortfalls = new Shortfalls(recent);
    watch = test == null ? null : new DriftWatch(mining, test, recent, catalogue);
    miningDue = settings.firstSample();
  }

  /** LiveGraphMiner: one likelihood-ratio test over all patterns. The one to start with. */
  public static StreamMiner live(MinerSettings settings) {
    StreamMiner miner =
        new StreamMiner(settings, 0, new LikelihoodTest(settings.falseAlarms, settings.minShift));
    if (miner.settings.share() < settings.minShift) {
      miner.notes.add(
          "The support is below -minShift, so a pattern can come or go without an alarm.");
    }
    return miner;
  }

  /** AdaGraphMiner: an ADWIN on each pattern. */
  public static StreamMiner adwin(MinerSettings settings) {
    return new StreamMiner(settings, 0, PatternTests.adwin(settings));
  }

  /** SeqDriftGraphMiner: a SeqDrift on each pattern, watching rises and falls. */
  public static StreamMiner seqDrift(MinerSettings settings) {
    SeqDriftDetector.Settings stock = SeqDriftDetector.Settings.DEFAULT;
    return seqDrift(settings, stock.blockSize(), stock.blocks(), 1);
  }

  /**
   * The same with other {@link SeqDriftDetector.Settings}. The drift confidence comes from the
   * false alarms allowed; to fix it, use {@link #perPattern}. A warning only lets the samples grow,
   * which costs no false alarms, so its confidence is best left at 1.
   */
  public static StreamMiner seqDrift(
      MinerSettings settings, int blockSize, int blocks, double warningConfidence) {
    var each =
        new SeqDriftDetector.Settings(
            warningConfidence, warningConfidence, blockSize, blocks, Direction.BOTH);
    return new StreamMiner(settings, 0, PatternTests.seqDrift(settings, each));
  }

  /** A detector of the caller's on each pattern, fed 1 for a graph that holds it and else 0. */
  public static StreamMiner perPattern(MinerSettings settings, Supplier<ValueDetector> detectors) {
    return new StreamMiner(settings, 0, PatternTests.of(settings, detectors));
  }

  /** AdaGraphMiner -single: one detector on the number of closed patterns in each batch. */
  public static StreamMiner single(MinerSettings settings, Supplier<ValueDetector> detectors) {
    return new StreamMiner(settings, 0, new PatternCountTest(detectors, settings.batch));
  }

  /** IncGraphMiner: the patterns of everything so far, without a change test. */
  public static StreamMiner incremental(MinerSettings settings) {
    return new StreamMiner(settings, 0, null);
  }

  /**
   * WinGraphMiner: the exact patterns of the latest graphs, without a change test. The oldest batch
   * leaves when this many graphs remain without it.
   */
  public static StreamMiner windowed(MinerSettings settings, int graphs) {
    require(graphs >= 1, "-window must be at least 1", graphs);
    return new StreamMiner(settings, graphs, null);
  }

  @Override
  public List<Change> observe(Graph graph) {
    inexactResult = List.of();
    if (!catalogue.match(graph, recent.seen() + 1)) {
      skip(graph);
      return List.of();
    }
    recent.add(graph);
    age++;
    mining.reach(recent.seen());
    if (sliding > 0 && recent.window() - settings.batch >= sliding) {
      recent.shrinkWindow(recent.window() - settings.batch);
    }
    if (watch != null) {
      watch.onGraph(graph);
    }
    if (recent.seen() % History.BLOCK == 0) {
      int[] block = catalogue.takeBlock();
      if (watch != null) {
        watch.onBlock(block);
      }
    }
    List<Graph> earlier = table;
    if (age == miningDue || age % settings.batch == 0) {
      refresh();
    }
    List<Change> changes = watch == null ? List.of() : watch.settle(graph);
    if (!changes.isEmpty() && changes.get(0).isDrift()) {
      recent.shrinkWindow(0);
      age = 0;
      miningDue = settings.firstSample();
      if (!settings.patternWindows) {
        catalogue.restart(recent.seen());
      }
    } else if (changes.isEmpty() && age > settings.batch && age % settings.batch == 0) {
      return internalChange(earlier, graph);
    }
    return changes;
  }

  /** If these had to be limited, the {@link #notes} say so from now until the next graph. */
  @Override
  public List<Pattern> patterns() {
    if (recent.window() <= recent.size() && !hasOwnWindows()) {
      List<Graph> window = recent.latest(recent.window());
      Mined mined = mining.result(window, settings.support.atLeast(window.size()), this::withDelta);
      inexactResult = shortfalls.ofResult(mined, window);
      return mined.patterns();
    }
    // Without a test, the window may span a drift: a pattern's latest share says little about it.
    return catalogue.table(recent.seen(), watch == null ? recent.window() : 0);
  }

  @Override
  public List<String> measureNames() {
    return List.of("closed patterns", "tracked patterns", "window");
  }

  @Override
  public double[] measures() {
    boolean mined = recent.seen() >= settings.firstSample();
    return new double[] {
      mined ? table.size() : Double.NaN, catalogue.graphs().size(), (double) recent.window()
    };
  }

  @Override
  public int measureEvery() {
    return Math.min(settings.batch, 250);
  }

  @Override
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(shortfalls.notes(inexactResult));
    if (watch != null) {
      all.addAll(watch.notes());
    }
    return all;
  }

  @Override
  public List<Table> summaryTables() {
    return shortfalls.tables(inexactResult);
  }

  @Override
  public @Nullable String untested() {
    return watch == null ? Untested.NO_TEST : watch.untested();
  }

  @Override
  @Internal
  public int lead() {
    return sliding > 0 ? 0 : matching.lead();
  }

  @Override
  @Internal
  public void expect(Graph graph) {
    matching.expect(graph);
  }

  MinerSettings settings() {
    return settings;
  }

  private void skip(Graph graph) {
    long seen = recent.seen();
    recent.skip();
    long place = recent.place(seen + 1) - 1;
    shortfalls.skipped(graph, place);
    if (recent.skippedSince(seen - SKIPS_WITHIN) >= MANY_SKIPS) {
      int edges = catalogue.largest() / 2;
      mining.limit(edges, seen);
      shortfalls.dropped(edges, place);
      follow(catalogue.keepUpTo(edges, seen));
    }
  }

  /**
   * Looks for new patterns at each doubling of the first batch, and at the end of every batch. A
   * miner with a change test spares most of the latter: it mines each time the window has grown
   * fourfold, and when a small sample shows something new.
   */
  private void refresh() {
    if (sliding > 0) {
      table = mine(recent.window()).stream().map(Pattern::graph).toList();
    } else {
      if (watch == null || age == miningDue || sampleShowsNewPattern()) {
        List<Graph> batch = recent.latest(Math.min(age, settings.batch));
        boolean whole = age <= settings.batch && !hasOwnWindows();
        Catalogue.Update update = catalogue.update(mining, batch, recent.seen(), whole);
        learnFrom(update.mined(), batch);
        follow(update.previous());
      }
      long counted = watch == null ? age : 0;
      table = catalogue.table(recent.seen(), counted).stream().map(Pattern::graph).toList();
    }
    if (watch != null && age % settings.batch == 0) {
      watch.onBatch(() -> mine(settings.batch).size());
    }
    if (age == miningDue) {
      miningDue = age < settings.batch ? Math.min(2 * age, settings.batch) : 4 * age;
    }
  }

  /** Whether the patterns' windows may differ from the one that began at the latest drift. */
  private boolean hasOwnWindows() {
    return settings.patternWindows && !catalogue.graphs().isEmpty();
  }

  private boolean sampleShowsNewPattern() {
    int size = settings.firstSample();
    return !catalogue.tracksAll(
        mining.sample(recent.latest(size), settings.surelyFrequentFrom(size)).patterns());
  }

  private List<Pattern> mine(long latest) {
    List<Graph> graphs = recent.latest(latest);
    Mined mined = mining.batch(graphs, settings.support.atLeast(graphs.size()), this::withDelta);
    learnFrom(mined, graphs);
    return mined.patterns();
  }

  private SubgraphMiner withDelta(SubgraphMiner miner) {
    return miner.delta(settings.delta);
  }

  private void learnFrom(Mined mined, List<Graph> latest) {
    shortfalls.watched(mined, latest);
    mined.edgeLimit().ifPresent(edges -> mining.limit(edges, recent.seen()));
  }

  private void follow(int[] previous) {
    if (watch != null) {
      watch.onMining(previous);
    }
  }

  private List<Change> internalChange(List<Graph> earlier, Graph latest) {
    if (earlier.equals(table)) {
      return List.of();
    }
    InternalChange change = new InternalChange(earlier, table, settings);
    return change.patterns() == 0
        ? List.of()
        : List.of(
            new Change(
                recent.place(recent.seen()),
                latest.time(),
                Change.Kind.INTERNAL,
                change.patterns(),
                change.description()));
  }

  @Override
  public void save(StateWriter out) {
    recent.save(out);
    catalogue.save(out);
    out.writeLong(age);
    out.writeLong(miningDue);
    out.writeList(table, out::writeGraph);
    if (watch != null) {
      watch.save(out);
    }
    mining.save(out);
    shortfalls.save(out);
  }

  @Override
  public void restore(StateReader in) {
    recent.restore(in);
    catalogue.restore(in);
    age = in.readLong();
    miningDue = in.readLong();
    table = in.readList(in::readGraph);
    if (watch != null) {
      watch.restore(in);
    }
    if (in.version() > 1) {
      mining.restore(in);
      shortfalls.restore(in);
    }
  }
}
