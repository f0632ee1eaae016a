package graphstreams.drift.bursts;

import static graphstreams.Checks.require;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import graphstreams.sketch.Names;
import graphstreams.sketch.Ring;
import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * SGDD, from Sheshbolouki and Özsu, "Transient Concepts in Streaming Graphs", Algorithms 3 to 5.
 * The young butterflies of each burst become {@link Oscillators}. It signals when the order O1 of
 * all phases holds still while the order O2 of their next moves does not. S′, which the paper
 * prints as (1 − d)·S and so is never positive, is read as S/d.
 *
 * <p>No link crosses bursts, so both orders are running sums and no oscillator is kept. The paper
 * draws every frequency anew at every burst; here O2 is drawn as that would scatter it, to first
 * order in the step. A burst costs time linear in its butterflies, however long the stream.
 *
 * <p>It signals whether or not the stream changes: a burst without butterflies is enough.
 */
public final class SgddDetector implements Detector {
  private static final int QUIET_BURSTS = 10;

  /** S is at most the number of digits in a burst's size. */
  private static final int MAX_SUFFIX = 20;

  /**
   * The options of SGDD.
   *
   * @param quantum timestamps within one quantum count as equal; 0 takes them as they are
   * @param young the share of the latest distinct timestamps in which a right vertex is young
   * @param fixedFrequencies whether each oscillator keeps the frequency that it first drew
   * @param maxEdges the most edges of a burst that are searched for butterflies
   * @param maxButterflies the most butterflies of a burst that become oscillators
   * @param seed the seed of identifiers and frequencies
   */
  public record Settings(
      double quantum,
      double young,
      boolean fixedFrequencies,
      int maxEdges,
      int maxButterflies,
      long seed) {
    /** The paper's settings, and our caps. */
    public static final Settings DEFAULT = new Settings(0, 0.25, false, 20_000, 200_000, 1);

    public Settings {
      require(young > 0 && young <= 1, "-young must be above 0 and at most 1", young);
      require(maxButterflies >= 1, "-maxButterflies must be positive", maxButterflies);
    }
  }

  private final Settings settings;
  private final Bursts bursts;
  private final BurstGraph burst;
  private final SeededRandom random;

  /** For each right vertex, the latest distinct timestamp that it came with. */
  private final RecentKeys lastSeen = new RecentKeys();

  private final OrderParameter phaseOrder = new OrderParameter();
  private final OrderParameter moveOrder = new OrderParameter();
  private final Ring phaseOrders = new Ring(MAX_SUFFIX);
  private final Ring moveOrders = new Ring(MAX_SUFFIX);
  private long signals;
  private long lastSignal;
  private long leftOut;

  public SgddDetector(Settings settings) {
    this.settings = settings;
    bursts = new Bursts(settings.quantum());
    burst = new BurstGraph(settings.maxEdges());
    random = new SeededRandom(settings.seed());
  }

  @Override
  public List<Change> observe(Graph graph) {
    List<Change> changes = List.of();
    if (bursts.add(graph) && bursts.window() >= 1) {
      project();
      changes = check(graph);
    }
    int taken = burst.add(graph);
    for (int edge = 0; edge < taken; edge++) {
      long target = Names.hash(graph.vertexLabel(graph.target(edge)));
      if (lastSeen.get(target) < bursts.latestNumber()) {
        lastSeen.put(target, bursts.latestNumber());
      }
    }
    return changes;
  }

  /** Turns the closed burst's young butterflies into oscillators, and adds them to both orders. */
  private void project() {
    long closed = bursts.opened() - 1;
    long oldest = closed - (long) (settings.young() * closed);
    boolean[] young = new boolean[burst.rightCount()];
    for (int vertex = 0; vertex < young.length; vertex++) {
      young[vertex] = lastSeen.get(burst.rightName(vertex)) >= oldest;
    }
    Oscillators oscillators = new Oscillators(young.length);
    burst.forEachPair(
        (first, second, butterflies) -> {
          if (young[first] && young[second]) {
            int taken = (int) Math.min(butterflies, settings.maxButterflies() - oscillators.size());
            leftOut += butterflies - taken;
            if (taken > 0) {
              oscillators.add(first, second, taken);
            }
          }
        });
    burst.clear();
    // Not sooner, or a large burst would forget its own vertices.
    lastSeen.trim();
    if (oscillators.size() > 0) {
      double[] identifiers = new double[oscillators.size()];
      double[] frequencies = new double[oscillators.size()];
      Arrays.setAll(identifiers, v -> (double) (random.nextLong() >>> 33));
      if (settings.fixedFrequencies()) {
        Arrays.setAll(frequencies, v -> random.nextGaussian());
      }
      double[] phases = oscillators.phases(identifiers);
      phaseOrder.add(phases);
      moveOrder.add(oscillators.step(phases, frequencies));
    }
  }

  private List<Change> check(Graph graph) {
    double phases = phaseOrder.value();
    double moves =
        settings.fixedFrequencies()
            ? moveOrder.value()
            : moveOrder.shaken(Oscillators.STEP, random.nextGaussian());
    long d = signals + 1;
    int suffix = (int) Math.max(1, bursts.magnitudeRatio(d % 2 == 0));
    int needed = (int) ((suffix + d - 1) / d);
    List<Change> changes = List.of();
    if (bursts.window() - lastSignal > QUIET_BURSTS && moveOrders.size() >= suffix) {
      int aside = moveOrders.onOneSide(suffix, moves);
      double gap = Math.abs(phases - phaseOrders.mean(0, needed));
      // After some 320 signals the tolerance is too small for a double, but still above 0.
      if (aside >= needed && (gap == 0 || gap < Math.pow(10, -(d + 2.0)))) {
        signals++;
        lastSignal = bursts.window();
        String description =
            String.format(
                Locale.ROOT,
                "The order of %d butterflies' phases held at %.4f while that of their moves went"
                    + " to %.4f",
                phaseOrder.count(),
                phases,
                moves);
        double score = (double) aside / suffix;
        changes =
            List.of(
                new Change(bursts.graphs(), graph.time(), Change.Kind.DRIFT, score, description));
      }
    }
    phaseOrders.add(phases);
    moveOrders.add(moves);
    return changes;
  }

  @Override
  public List<String> measureNames() {
    return List.of("order of phases", "order of moves", "young butterflies", "burst size");
  }

  @Override
  public double[] measures() {
    boolean known = phaseOrders.size() > 0;
    return new double[] {
      known ? phaseOrders.mean(0, 1) : Double.NaN,
      known ? moveOrders.mean(0, 1) : Double.NaN,
      (double) phaseOrder.count(),
      bursts.closedSize()
    };
  }

  @Override
  public int measureEvery() {
    return bursts.graphsPerBurst();
  }

  @Override
  public @Nullable String untested() {
    String why = bursts.untested(QUIET_BURSTS + 2);
    return why == null && phaseOrder.count() == 0
        ? "no burst held a young butterfly; raise -quantum or -young, or use BurstShift"
        : why;
  }

  @Override
  public List<String> notes() {
    List<String> notes = bursts.notes(QUIET_BURSTS + 2);
    notes.addAll(burst.notes());
    if (leftOut > 0) {
      notes.add(leftOut + " butterflies were left out of crowded bursts: raise -maxButterflies.");
    }
    if (bursts.window() >= 1 && phaseOrder.count() == 0) {
      notes.add("No burst held a young butterfly, so SGDD had nothing to watch.");
    }
    if (signals > 0) {
      notes.add("SGDD signals also when nothing changes; BurstShift -butterflies does not.");
    }
    return notes;
  }

  private List<Stateful> parts() {
    return List.of(bursts, burst, random, lastSeen, phaseOrder, moveOrder, phaseOrders, moveOrders);
  }

  @Override
  public void save(StateWriter out) {
    parts().forEach(part -> part.save(out));
    out.writeLong(signals);
    out.writeLong(lastSignal);
    out.writeLong(leftOut);
  }

  @Override
  public void restore(StateReader in) {
    parts().forEach(part -> part.restore(in));
    signals = in.readLong();
    lastSignal = in.readLong();
    leftOut = in.readLong();
  }
}
