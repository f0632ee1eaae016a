package benchmark;

import benchmark.RealNetworks.Network;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.karma.KarmaDetector;
import graphstreams.drift.karma.KarmaSettings;
import graphstreams.graph.Graph;
import graphstreams.graph.KnownChange;
import graphstreams.mining.Support;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** KARMA's alarms on real networks beside the known events, and on the same snapshots shuffled. */
public final class KarmaAlarms {
  private static final int SHUFFLES = 20;

  private KarmaAlarms() {}

  public static void main(String[] args) {
    report(RealNetworks.enron(), 28, "25%", 3, 100);
    report(RealNetworks.senate(), 1, "50%", 1, 100);
    report(RealNetworks.school(), 12, "50%", 3, 100);
    Network levant = RealNetworks.levant();
    report(levant, 365, "5%", 3, 100);
    report(levant, 90, "5%", 3, 100);
    report(levant, 90, "5%", 3, 4);
  }

  private static void report(
      Network network, int block, String support, int maxEdges, int longest) {
    KarmaSettings usual = KarmaSettings.of(block, Support.parse(support));
    for (int permutations : new int[] {0, 19}) {
      KarmaSettings settings =
          new KarmaSettings(
              new KarmaSettings.Windows(block, block, longest),
              usual.support(),
              usual.minChange(),
              usual.minGrowth(),
              new KarmaSettings.Limits(maxEdges, usual.limits().budget(), 1),
              new KarmaSettings.Guard(permutations, 1));
      List<Change> alarms = alarms(settings, network.snapshots());
      IntSummaryStatistics shuffled =
          IntStream.rangeClosed(1, SHUFFLES)
              .map(seed -> alarms(settings, network.shuffled(seed)).size())
              .summaryStatistics();
      Measure.print(
          "| %s | `-b %d -m %s -maxEdges %d -w %d -p %d` | %d of %d | %d of %d | %.2f (%d to %d) |",
          network.name(),
          block,
          support,
          maxEdges,
          longest,
          permutations,
          alarms.size(),
          network.snapshots().size() / block - 1,
          network.events().stream()
              .filter(e -> alarms.stream().anyMatch(a -> covers(a, e)))
              .count(),
          network.events().size(),
          shuffled.getAverage(),
          shuffled.getMin(),
          shuffled.getMax());
      for (Change alarm : alarms) {
        Measure.print(
            "    %s %.2f %s",
            network.timeOf(alarm.start()),
            alarm.score(),
            network.events().stream()
                .filter(e -> covers(alarm, e))
                .map(KnownChange::label)
                .toList());
      }
    }
  }

  private static boolean covers(Change alarm, KnownChange event) {
    return alarm.start() <= event.index() && event.index() <= alarm.index();
  }

  private static List<Change> alarms(KarmaSettings settings, List<Graph> snapshots) {
    Detector detector = new KarmaDetector(settings);
    return snapshots.stream()
        .flatMap(snapshot -> detector.observe(snapshot).stream())
        .filter(Change::isDrift)
        .toList();
  }
}
