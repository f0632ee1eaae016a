package benchmark;

import benchmark.RealNetworks.Network;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.graph.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import moa.classifiers.core.driftdetection.KARMA;

/** The KARMA paper's run on the KEDS events: the blocks with the most emerging subnetworks. */
public final class KarmaPaper {
  private static final int PEAKS = 8;

  private KarmaPaper() {}

  private record Block(String from, double score, long emerging) {}

  public static void main(String[] args) {
    Measure.print(
        "The paper (Figure 9): peaks of over 500 in early 1991 (score 0.88), from September 2000"
            + " and in 2001-02, and a further one in 2006.");
    Network levant = RealNetworks.levant();
    for (String counted : List.of("-x -1", "-x 3", "-closed")) {
      peaks(levant, "-b 90 -m 2% " + counted);
    }
  }

  private static void peaks(Network network, String options) {
    KARMA karma = new KARMA();
    karma.getOptions().setViaCLIString(options);
    Detector detector = karma.createDetector();
    int emerging = detector.measureNames().indexOf("emerging");
    List<Block> blocks = new ArrayList<>();
    for (Graph day : network.snapshots()) {
      for (Change change : detector.observe(day)) {
        String from = network.timeOf(change.start()).toString().substring(0, 10);
        blocks.add(new Block(from, change.score(), (long) detector.measures()[emerging]));
      }
    }
    Measure.print(
        "%nKARMA %s: %d changes, with a median of %.0f emerging",
        options,
        blocks.size(),
        Measure.median(blocks.stream().mapToDouble(Block::emerging).toArray()));
    Measure.print("| Block from | Emerging | Score |%n|---|---|---|");
    blocks.stream()
        .sorted(Comparator.comparingLong(Block::emerging).reversed())
        .limit(PEAKS)
        .forEach(
            block -> Measure.print("| %s | %,d | %.2f |", block.from, block.emerging, block.score));
  }
}
