package benchmark;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.karma.KarmaDetector;
import graphstreams.drift.karma.KarmaSettings;
import graphstreams.graph.Graph;
import graphstreams.mining.Support;
import graphstreams.mining.sets.SetMiner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * KARMA on the Levant without an edge limit. The baseline mines each window apart, compares the two
 * sets and looks for no micro-changes; its scores must be the same.
 */
public final class KarmaSpeed {
  private static final int BLOCK = 90;
  private static final double MIN_CHANGE = 0.2501;
  private static final int RUNS = 7;

  private KarmaSpeed() {}

  public static void main(String[] args) {
    List<Graph> days = RealNetworks.levant().snapshots();
    for (String text : List.of("6.25%", "2%")) {
      Support support = Support.parse(text);
      double[] ours = new double[RUNS];
      double[] apart = new double[RUNS];
      List<Double> scores = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        List<Double> expected = new ArrayList<>();
        scores.clear();
        ours[run] = Measure.cpuSeconds(() -> karma(days, support, scores));
        apart[run] = Measure.cpuSeconds(() -> mineApart(days, support, expected));
        if (!scores.equals(expected)) {
          throw new IllegalStateException("The scores differ at " + support);
        }
      }
      Measure.print(
          "| %s | %d | %.2f s | %.2f s | %.2f s | %.1f |",
          support,
          scores.size(),
          ours[0],
          Measure.median(ours),
          Measure.median(apart),
          Measure.median(apart) / Measure.median(ours));
    }
  }

  private static void karma(List<Graph> days, Support support, List<Double> scores) {
    KarmaSettings usual = KarmaSettings.of(BLOCK, support);
    KarmaSettings.Limits limits =
        new KarmaSettings.Limits(0, usual.limits().budget(), usual.limits().listed());
    Detector detector =
        new KarmaDetector(
            new KarmaSettings(
                usual.windows(), support, MIN_CHANGE, usual.minGrowth(), limits, usual.guard()));
    for (Graph day : days) {
      for (Change change : detector.observe(day)) {
        scores.add(change.score());
      }
    }
  }

  private static void mineApart(List<Graph> days, Support support, List<Double> scores) {
    int start = 0;
    for (int end = BLOCK; end + BLOCK <= days.size(); end += BLOCK) {
      Set<Graph> before = frequent(days.subList(start, end), support);
      Set<Graph> after = frequent(days.subList(start, end + BLOCK), support);
      long both = before.stream().filter(after::contains).count();
      long either = before.size() + after.size() - both;
      double score = (double) (either - both) / Math.max(1, either);
      if (score >= MIN_CHANGE) {
        scores.add(score);
        start = end;
      }
    }
  }

  private static Set<Graph> frequent(List<Graph> window, Support support) {
    Set<Graph> patterns = new HashSet<>();
    SetMiner.mine(
        window,
        window.size(),
        (int) support.atLeast(window.size()),
        Integer.MAX_VALUE,
        true,
        Long.MAX_VALUE,
        (pattern, holders, superSupport) -> patterns.add(pattern));
    patterns.removeIf(pattern -> pattern.edgeCount() == 0);
    return patterns;
  }
}
