package benchmark;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.blocks.BlockSearch;
import graphstreams.drift.blocks.BlockShiftDetector;
import graphstreams.drift.blocks.BscDetector;
import graphstreams.evaluate.AlarmScore;
import graphstreams.generate.BlockModel;
import graphstreams.generate.BlockModel.Network;
import graphstreams.generate.BlockModel.Noise;
import graphstreams.generate.BlockModel.Scenario;
import graphstreams.graph.Graph;
import graphstreams.graph.KnownChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * BSC and BlockShift on block models of 30 snapshots with one event at the 15th. Arguments: the
 * first seed (1001), the number of trials (20), and a word that a scenario's name must contain.
 */
public final class BlockScenarios {
  private static final int EVENT = 15;
  private static final int LENGTH = 30;
  private static final BlockSearch PAPER_SEARCH = new BlockSearch(2, 4, 1, 1);
  private static final Network SPARSE = new Network(500, 5, 8, false);
  private static final Noise SWING = new Noise(0.05, 0.2, 0);
  private static final Noise ROUGH = new Noise(0.5, 0.2, 0.05);

  private record Row(String name, Network network, Noise noise, Scenario scenario) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("Paper's change", Network.PAPER, Noise.PAPER, Scenario.DENSITIES),
          new Row("20 pairs swap blocks", Network.PAPER, Noise.PAPER, Scenario.MEMBERS),
          new Row("Paper's change, slowly", Network.PAPER, Noise.PAPER, Scenario.SLOW),
          new Row("Paper's change, volume swings", Network.PAPER, SWING, Scenario.DENSITIES),
          new Row("Nothing", Network.PAPER, Noise.PAPER, Scenario.NONE),
          new Row("Nothing, volume swings", Network.PAPER, SWING, Scenario.NONE),
          new Row("Nothing, independent", Network.PAPER, new Noise(1, 0, 0), Scenario.NONE),
          new Row("Nothing, turnover", Network.PAPER, new Noise(0.05, 0, 0.05), Scenario.NONE),
          new Row("Full redraw", Network.PAPER, Noise.PAPER, Scenario.REDRAW),
          new Row("All densities x 0.8", Network.PAPER, Noise.PAPER, Scenario.VOLUME),
          new Row("Sparse, densities", SPARSE, ROUGH, Scenario.DENSITIES),
          new Row("Sparse, members", SPARSE, ROUGH, Scenario.MEMBERS),
          new Row("Sparse, nothing", SPARSE, ROUGH, Scenario.NONE));

  /** One detector's results over the trials of a row. */
  private static final class Tally {
    private final Supplier<Detector> detectors;
    private AlarmScore score = AlarmScore.EMPTY;
    private int rightKind;
    private int internal;

    Tally(Supplier<Detector> detectors) {
      this.detectors = detectors;
    }

    void run(List<Graph> graphs, Scenario scenario, int tolerance) {
      Detector detector = detectors.get();
      List<Change> changes = new ArrayList<>();
      graphs.forEach(graph -> changes.addAll(detector.observe(graph)));
      List<Change> drifts = changes.stream().filter(Change::isDrift).toList();
      List<Long> alarms = drifts.stream().map(Change::index).toList();
      List<KnownChange> event = List.of(new KnownChange(EVENT, "event"));
      score = score.plus(AlarmScore.of(event, alarms, LENGTH, tolerance));
      rightKind +=
          drifts.stream()
              .filter(change -> change.index() >= EVENT && change.index() <= EVENT + tolerance)
              .findFirst()
              .filter(c -> c.description().contains(" moved:") == (scenario == Scenario.MEMBERS))
              .map(change -> 1)
              .orElse(0);
      internal += changes.stream().anyMatch(c -> c.index() == EVENT && !c.isDrift()) ? 1 : 0;
    }

    String alarms() {
      long atOnce = score.delays().stream().filter(delay -> delay == 0).count();
      return String.format(
          Locale.ROOT, "%d / %d / %d", atOnce, score.hits() - atOnce, score.falseAlarms());
    }
  }

  private BlockScenarios() {}

  public static void main(String[] args) {
    int first = args.length > 0 ? Integer.parseInt(args[0]) : 1001;
    int trials = args.length > 1 ? Integer.parseInt(args[1]) : 20;
    Measure.print("Alarms at the event / first alarms later, if late ones count / false alarms");
    Measure.print("| Scenario | BSC | BlockShift | Right kind | Internal | Mean delay | Repeats |");
    Measure.print("|---|---|---|---|---|---|---|");
    for (Row row : ROWS) {
      if (args.length < 3 || row.name.contains(args[2])) {
        run(row, first, trials);
      }
    }
  }

  private static void run(Row row, int first, int trials) {
    BlockSearch search = row.network.equals(SPARSE) ? BlockSearch.DEFAULT : PAPER_SEARCH;
    Tally bsc = new Tally(() -> new BscDetector(search, BscDetector.DEFAULT_CONFIDENCE));
    Tally shift = new Tally(BlockShiftDetector::new);
    boolean real = row.scenario.compareTo(Scenario.VOLUME) < 0;
    boolean lateCounts = row.scenario == Scenario.SLOW || (real && row.network.equals(SPARSE));
    for (int seed = first; seed < first + trials; seed++) {
      BlockModel model = new BlockModel(row.network, row.noise, row.scenario, EVENT, LENGTH);
      List<Graph> graphs = model.open(seed).toList();
      for (Tally tally : List.of(bsc, shift)) {
        tally.run(graphs, row.scenario, lateCounts ? LENGTH : 0);
      }
    }
    Measure.print(
        "| %s | %s | %s | %d | %d | %.1f | %d |",
        row.name,
        bsc.alarms(),
        shift.alarms(),
        shift.rightKind,
        shift.internal,
        shift.score.meanDelay(),
        shift.score.repeats());
  }
}
