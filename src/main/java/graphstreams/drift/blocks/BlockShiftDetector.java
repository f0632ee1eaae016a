package graphstreams.drift.blocks;

import static graphstreams.Checks.require;

import graphstreams.drift.Change;
import graphstreams.drift.ChangedNetwork;
import graphstreams.drift.NetworkDetector;
import graphstreams.drift.Table;
import graphstreams.drift.VertexTable;
import graphstreams.graph.Graph;
import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds changes in the block structure of a network, and says whether members moved or densities
 * changed. A change of volume alone is reported as internal.
 *
 * <p>One partition, found as in {@link BscDetector}, is fitted to a window of snapshots that
 * reaches back to the last drift. Densities and members are then each tested for a sudden change in
 * the newest snapshot and for a lasting one at the best split of the window. A difference must be
 * too large both for a block model with a volume factor and for the network's own variation from
 * snapshot to snapshot. The test for a lasting change is a permutation test. That for a sudden one
 * assumes a shape for the tail of its scores, so its bound on false alarms is approximate.
 *
 * <p>A step costs O(window × (edges + vertices × blocks²)), and memory is 8 bytes for each edge in
 * the window. Nothing is tested until three snapshots follow the start or a drift.
 */
public final class BlockShiftDetector implements NetworkDetector {
  public static final double DEFAULT_CONFIDENCE = 0.01;

  /** A smaller confidence would need millions of permutations at a step. */
  public static final double MIN_CONFIDENCE = 1e-4;

  public static final int DEFAULT_WINDOW = 24;
  public static final int MIN_WINDOW = 8;

  private static final List<String> MEASURES =
      List.of("surprise", "threshold", "blocks", "edges", "turnover");

  /** Sudden and lasting, of densities and of members; they share the confidence equally. */
  private static final int TESTS = 4;

  /** A small network gets a cold search this often, and more often while the window is young. */
  private static final int COLD_EVERY = 8;

  private final BlockSearch search;
  private final BlockFitter fitter;
  private final double confidence;
  private final int capacity;
  private final BlockWindow window = new BlockWindow("BlockShift");
  private final Volume volume;

  /** The index of the snapshot at which the last drift began. */
  private long driftStart;

  /** That of the latest graph's drift, if it brought one. */
  private @Nullable BlockChangeStory story;

  private double[] measures;

  /** A difference between the snapshots before a place in the window and the rest. */
  private record Finding(double chance, int split, boolean members) {}

  /** A detector with the default settings. */
  public BlockShiftDetector() {
    this(BlockSearch.DEFAULT, DEFAULT_CONFIDENCE, DEFAULT_WINDOW);
  }

  /**
   * A detector with these settings.
   *
   * @param confidence the chance of a false alarm that is allowed at each snapshot
   * @param window the most snapshots kept
   */
  public BlockShiftDetector(BlockSearch search, double confidence, int window) {
    require(
        confidence >= MIN_CONFIDENCE && confidence < 1,
        "-confidence must be from 0.0001 to below 1",
        confidence);
    require(window >= MIN_WINDOW, "-window must be " + MIN_WINDOW + " at least", window);
    this.search = search;
    this.confidence = confidence;
    fitter = new BlockFitter(search);
    capacity = window;
    volume = new Volume(window, confidence / TESTS);
    measures = unknownMeasures();
  }

  @Override
  public List<Change> observe(Graph graph) {
    story = null;
    measures = unknownMeasures();
    int edges = window.add(graph) ? window.newest().edges.length : 0;
    measures[3] = edges;
    if (edges == 0) {
      return volume.observe(window, 0);
    }
    measures[4] = window.turnover();
    if (window.size() > capacity) {
      thin();
    }
    int size = window.size();
    Pool pool = window.pool(0, size);
    boolean cold =
        pool.isSmall()
            ? size == 2 || size == 4 || window.added() % COLD_EVERY == 0
            : window.added() % BlockFitter.COLD_EVERY == 0;
    BlockFitter.Fit fit = fitter.fit(pool, window.blocks(), cold);
    window.setBlocks(fit.blocks);
    measures[2] = fit.blockCount();
    if (size > Variation.MIN_PAST) {
      Finding finding = test(fit.counts);
      measures[0] = Variation.surprise(TESTS * finding.chance);
      if (TESTS * finding.chance <= confidence) {
        return List.of(drift(finding));
      }
    }
    return volume.observe(window, edges);
  }

  /**
   * Drops one snapshot from the older half, which so stays spread evenly back to the last drift:
   * however slow a change is, the window comes to span it. The snapshot that began the drift goes
   * first, since it may be a freak.
   */
  private void thin() {
    int dropped = 0;
    if (window.get(0).index != driftStart) {
      dropped = 1;
      for (int s = 2; s <= capacity / 2; s++) {
        dropped = gapWithout(s) < gapWithout(dropped) ? s : dropped;
      }
    }
    window.remove(dropped, dropped + 1);
  }

  private long gapWithout(int place) {
    return window.get(place + 1).index - window.get(place - 1).index;
  }

  /** The least likely of the four findings. */
  private Finding test(BlockCounts whole) {
    SeededRandom random = new SeededRandom(SeededRandom.mix(search.seed()) - window.read());
    int newest = window.size() - 1;
    Finding best = new Finding(1, newest, false);
    for (Aspect aspect : List.of(new Densities(window, whole), new Members(window, whole))) {
      boolean members = aspect instanceof Members;
      double sudden = Math.max(aspect.chanceInModel(newest), aspect.chanceOfNewest());
      if (sudden < best.chance) {
        best = new Finding(sudden, newest, members);
      }
      Variation variation = new Variation(aspect.departures());
      double inModel = variation.splits() * aspect.chanceInModel(variation.split());
      if (inModel < best.chance) {
        double resolution = Math.max(inModel, confidence / TESTS / 10);
        double lasting = variation.chanceOfSplit(resolution, random);
        if (lasting < best.chance) {
          best = new Finding(lasting, variation.split(), members);
        }
      }
    }
    return best;
  }

  private Change drift(Finding finding) {
    BlockChangeStory explanation =
        BlockChangeStory.of(window, finding.split, fitter, finding.members);
    story = explanation;
    Change change = explanation.change(measures[0]);
    driftStart = change.start();
    window.setBlocks(explanation.blocksAfter());
    window.remove(0, finding.split);
    volume.restart();
    return change;
  }

  private double[] unknownMeasures() {
    return new double[] {
      Double.NaN, Variation.surprise(confidence), Double.NaN, Double.NaN, Double.NaN
    };
  }

  @Override
  public List<String> measureNames() {
    return MEASURES;
  }

  @Override
  public double[] measures() {
    return measures.clone();
  }

  /** The summary graph of the latest snapshot: the tables {@code members} and {@code densities}. */
  @Override
  public List<Table> latestRows() {
    return SummaryRows.of(window);
  }

  @Override
  public void nameVertices(VertexTable table) {
    window.setVertexTable(table);
  }

  @Override
  public ChangedNetwork networkOf(Change alarm) {
    return BlockChangeStory.networkOf(story, alarm);
  }

  /** The table {@code groups}: the blocks at the end, with their leading members. */
  @Override
  public List<Table> summaryTables() {
    return List.of(SummaryRows.groups(window));
  }

  @Override
  public @Nullable String untested() {
    return window.untested(Variation.MIN_PAST + 1);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(window.notes());
    if (window.read() > 0 && window.added() <= Variation.MIN_PAST) {
      notes.add("Nothing was tested: BlockShift needs at least 4 snapshots with edges.");
    }
    return notes;
  }

  @Override
  public void save(StateWriter out) {
    window.save(out);
    volume.save(out);
    out.writeLong(driftStart);
    out.writeDoubles(measures);
  }

  @Override
  public void restore(StateReader in) {
    window.restore(in);
    volume.restore(in);
    driftStart = in.readLong();
    measures = in.readDoubles();
  }
}
