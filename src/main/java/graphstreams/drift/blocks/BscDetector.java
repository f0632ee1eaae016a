package graphstreams.drift.blocks;

import static graphstreams.Checks.require;

import graphstreams.drift.Change;
import graphstreams.drift.ChangedNetwork;
import graphstreams.drift.NetworkDetector;
import graphstreams.drift.Table;
import graphstreams.drift.VertexTable;
import graphstreams.drift.blocks.BlockFitter.Fit;
import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * BSC, from Fukushima and Yamanishi, "Balancing Summarization and Change Detection in Graph
 * Streams" (ICDM 2023). Two adjacent snapshots are summed up apart and together, and it alarms when
 * Φ = 2 × joint summary − the two single summaries, in code length, exceeds a threshold ε.
 *
 * <p>Φ depends only on block sizes and the number of superedges, so it misses most changes of
 * density and raises false alarms: prefer {@link BlockShiftDetector}. Blocks come from a local
 * search, where the paper uses Markov chain Monte Carlo. Two snapshots are compared on the vertices
 * that both have, and one without edges is passed over.
 *
 * <p>A step costs O(edges + vertices × blocks²). Two snapshots are kept.
 */
public final class BscDetector implements NetworkDetector {
  /** The paper's δ. */
  public static final double DEFAULT_CONFIDENCE = 0.05;

  private static final List<String> MEASURES =
      List.of("phi", "threshold", "blocks", "summary length", "total length", "turnover");

  private final BlockFitter fitter;
  private final double confidence;
  private final BlockWindow window = new BlockWindow("BSC");

  /** That of the latest graph's drift, if it brought one. */
  private @Nullable BlockChangeStory story;

  private double[] measures = unknownMeasures();

  /** A detector with the default settings. */
  public BscDetector() {
    this(BlockSearch.DEFAULT, DEFAULT_CONFIDENCE);
  }

  /** The confidence is the paper's δ: the smaller, the higher the threshold. */
  public BscDetector(BlockSearch search, double confidence) {
    require(confidence > 0 && confidence < 1, "-confidence must lie between 0 and 1", confidence);
    fitter = new BlockFitter(search);
    this.confidence = confidence;
  }

  @Override
  public List<Change> observe(Graph graph) {
    story = null;
    measures = unknownMeasures();
    if (!window.add(graph)) {
      return List.of();
    }
    int[] previous = window.blocks();
    Pool pool = window.pool(window.newest());
    boolean cold = pool.isSmall() || window.added() % BlockFitter.COLD_EVERY == 0;
    Fit fit = fitter.fit(pool, previous, cold);
    if (window.size() == 2) {
      NumberedSnapshot before = window.get(0).within(window.newest());
      NumberedSnapshot after = window.newest().within(window.get(0));
      if (after.vertices.length > 0) {
        Fit compared = compare(before, after, previous, fit.blocks);
        fit = fitter.better(fit, fitter.improve(pool, compared.blocks));
      }
    }
    int[] blocks = Partitions.aligned(fit.blocks, previous, pool.vertices);
    List<Change> changes = List.of();
    if (measures[0] > measures[1]) {
      Pool before = window.pool(window.get(0));
      story = new BlockChangeStory(window, before, previous, pool, blocks);
      changes = List.of(story.change(measures[0]));
    }
    measures[2] = fit.blockCount();
    measures[3] = fitter.code().summary(fit.counts);
    measures[4] = fit.length;
    measures[5] = window.turnover();
    window.setBlocks(blocks);
    window.remove(0, window.size() - 1);
    return changes;
  }

  /** Sets Φ and ε, and returns the fit of the later snapshot. */
  private Fit compare(
      NumberedSnapshot before, NumberedSnapshot after, int[] startBefore, int[] startAfter) {
    Pool both = window.pool(before, after);
    Fit joint = fitter.better(fitter.improve(both, startAfter), fitter.improve(both, startBefore));
    Fit first = single(before, startBefore, joint);
    Fit second = single(after, startAfter, joint);
    CodeLengths code = fitter.code();
    measures[0] =
        2 * code.summary(joint.counts) - code.summary(first.counts) - code.summary(second.counts);
    measures[1] = code.threshold(joint.counts, confidence);
    return second;
  }

  /** Starts from the joint partition too, so that luck in the search does not look like change. */
  private Fit single(NumberedSnapshot snapshot, int[] start, Fit joint) {
    Pool pool = window.pool(snapshot);
    return fitter.better(fitter.improve(pool, joint.blocks), fitter.improve(pool, start));
  }

  private static double[] unknownMeasures() {
    double[] unknown = new double[MEASURES.size()];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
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
    return window.untested(2);
  }

  @Override
  public List<String> notes() {
    return window.notes();
  }

  @Override
  public void save(StateWriter out) {
    window.save(out);
    out.writeDoubles(measures);
  }

  @Override
  public void restore(StateReader in) {
    window.restore(in);
    measures = in.readDoubles();
  }
}
