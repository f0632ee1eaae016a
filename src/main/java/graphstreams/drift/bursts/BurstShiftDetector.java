package graphstreams.drift.bursts;

import static graphstreams.Checks.require;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.Evidence.LevelShift;
import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds lasting changes in the size of an edge stream's bursts, with a {@link RankCusum}. A second
 * one can watch the butterflies per edge of each burst, which shows rewiring that leaves the sizes
 * alone. After an alarm both start afresh.
 *
 * <p>An edge costs one hash look-up, and memory is fixed. A daily or weekly rhythm is a change like
 * any other, so choose a quantum that spans it.
 */
public final class BurstShiftDetector implements Detector {
  private static final String SIZE = "burst size";
  private static final String BUTTERFLIES = "butterflies per edge";

  /**
   * The options of BurstShift.
   *
   * @param quantum timestamps within one quantum count as equal; 0 takes them as they are
   * @param threshold the sum at which it alarms
   * @param slack what is taken off each standardised rank before it is added
   * @param window how many bursts a new one is ranked among
   * @param butterflies whether to watch butterflies per edge as well
   * @param maxEdges the most edges of a burst that are searched for butterflies
   */
  public record Settings(
      double quantum,
      double threshold,
      double slack,
      int window,
      boolean butterflies,
      int maxEdges) {
    /** Burst sizes alone, with a threshold that allows for sizes that follow one another. */
    public static final Settings DEFAULT = new Settings(0, 40, 0.25, 1000, false, 20_000);

    public Settings {
      require(threshold > 0, "-threshold must be positive", threshold);
      require(slack >= 0 && slack <= 1.5, "-slack must be from 0 to 1.5", slack);
      require(
          window >= RankCusum.WARM_UP,
          "-window must be " + RankCusum.WARM_UP + " at least",
          window);
    }
  }

  private final Settings settings;
  private final Bursts bursts;
  private final BurstGraph burst;
  private final RankCusum sizes;
  private final RankCusum wiring;
  private long burstStart = 1;
  private double perEdge = Double.NaN;
  private double statistic;

  public BurstShiftDetector(Settings settings) {
    this.settings = settings;
    bursts = new Bursts(settings.quantum());
    burst = new BurstGraph(settings.maxEdges());
    sizes = new RankCusum(settings.window(), settings.slack());
    wiring = new RankCusum(settings.window(), settings.slack());
  }

  @Override
  public List<Change> observe(Graph graph) {
    List<Change> changes = bursts.add(graph) ? closeBurst(graph) : List.of();
    if (settings.butterflies()) {
      burst.add(graph);
    }
    return changes;
  }

  private List<Change> closeBurst(Graph graph) {
    sizes.add(bursts.closedSize(), burstStart);
    // A burst too small to hold a butterfly says nothing about the wiring.
    if (burst.edgeCount() >= 4) {
      perEdge = (double) burst.butterflyCount() / burst.edgeCount();
      wiring.add(perEdge, burstStart);
    }
    burst.clear();
    burstStart = bursts.graphs();
    boolean bySize = sizes.sum() >= wiring.sum();
    RankCusum leader = bySize ? sizes : wiring;
    statistic = leader.sum();
    if (statistic <= settings.threshold()) {
      return List.of();
    }
    LevelShift shift =
        new LevelShift(bySize ? SIZE : BUTTERFLIES, leader.meanBefore(), leader.meanAfter());
    // A few huge values can pull the mean against the ranks.
    boolean meanAgrees = leader.isRising() == (shift.after() > shift.before());
    String levels =
        (meanAgrees ? ": from " : " as a rule, though from ")
            + Digits.three(shift.before())
            + " to "
            + Digits.three(shift.after());
    String description =
        bySize
            ? "Bursts " + (leader.isRising() ? "grew" : "shrank") + levels + " edges on average"
            : "Butterflies per edge " + (leader.isRising() ? "rose" : "fell") + levels;
    Change change =
        new Change(
            bursts.graphs(),
            graph.time(),
            Change.Kind.DRIFT,
            statistic,
            description,
            leader.start(),
            List.of(shift));
    sizes.clear();
    wiring.clear();
    return List.of(change);
  }

  @Override
  public List<String> measureNames() {
    return settings.butterflies() ? List.of(SIZE, "cusum", BUTTERFLIES) : List.of(SIZE, "cusum");
  }

  @Override
  public double[] measures() {
    return settings.butterflies()
        ? new double[] {bursts.closedSize(), statistic, perEdge}
        : new double[] {bursts.closedSize(), statistic};
  }

  @Override
  public int measureEvery() {
    return bursts.graphsPerBurst();
  }

  @Override
  public @Nullable String untested() {
    return bursts.untested(firstChance());
  }

  /** The bursts that must pass before an alarm. No standardised rank reaches the root of 3. */
  private long firstChance() {
    return (long)
        (RankCusum.WARM_UP + settings.threshold() / (Math.sqrt(3) - settings.slack()) + 1);
  }

  @Override
  public List<String> notes() {
    List<String> notes = bursts.notes(firstChance());
    notes.addAll(burst.notes());
    return notes;
  }

  @Override
  public void save(StateWriter out) {
    List.of(bursts, burst, sizes, wiring).forEach(part -> part.save(out));
    out.writeLong(burstStart);
    out.writeDouble(perEdge);
    out.writeDouble(statistic);
  }

  @Override
  public void restore(StateReader in) {
    List.of(bursts, burst, sizes, wiring).forEach(part -> part.restore(in));
    burstStart = in.readLong();
    perEdge = in.readDouble();
    statistic = in.readDouble();
  }
}
