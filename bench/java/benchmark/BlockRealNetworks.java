package benchmark;

import benchmark.RealNetworks.Network;
import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.blocks.BlockShiftDetector;
import graphstreams.drift.blocks.BscDetector;
import graphstreams.evaluate.AlarmScore;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.KnownChange;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * BSC and BlockShift at their defaults on real networks, beside the known events and beside the
 * same snapshots in random orders. Arguments: the number of orders (10), and a word that a
 * network's name must contain.
 */
public final class BlockRealNetworks {
  /** An alarm this many snapshots after an event is still counted as near it. */
  private static final int TOLERANCE = 3;

  private static final int FIRST_SEED = 1001;

  private BlockRealNetworks() {}

  public static void main(String[] args) {
    int orders = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    Network enron = RealNetworks.enron();
    Network levant = RealNetworks.levant();
    for (Network network :
        List.of(
            enron,
            gathered(enron, 7),
            RealNetworks.senate(),
            closeSenators(),
            RealNetworks.school(),
            levant,
            gathered(levant, 30))) {
      if (args.length > 1 && !network.name().contains(args[1])) {
        continue;
      }
      Measure.print("%n%s: %d snapshots", network.name(), network.snapshots().size());
      for (KnownChange event : network.events()) {
        Measure.print(
            "  event %d %s %s", event.index(), network.timeOf(event.index()), event.label());
      }
      run("BSC", BscDetector::new, network, orders);
      run("BlockShift", BlockShiftDetector::new, network, orders);
    }
  }

  private static void run(String name, Supplier<Detector> detectors, Network network, int orders) {
    List<Change> real = drifts(detectors.get(), network.snapshots());
    List<List<Change>> shuffled =
        LongStream.range(FIRST_SEED, FIRST_SEED + orders)
            .mapToObj(seed -> drifts(detectors.get(), network.shuffled(seed)))
            .toList();
    AlarmScore score = score(network, real);
    Measure.print(
        "%s: %d alarms, %d of %d events near one; shuffled: %.1f alarms (most %d), %.1f events",
        name,
        real.size(),
        score.hits(),
        score.changes(),
        shuffled.stream().mapToInt(List::size).average().orElse(Double.NaN),
        shuffled.stream().mapToInt(List::size).max().orElse(0),
        shuffled.stream().mapToLong(s -> score(network, s).hits()).average().orElse(Double.NaN));
    for (Change change : real.size() <= 20 ? real : List.<Change>of()) {
      Measure.print(
          "  %d %s, since %s: %s",
          change.index(),
          network.timeOf(change.index()),
          network.timeOf(change.start()),
          change.description());
    }
  }

  private static AlarmScore score(Network network, List<Change> drifts) {
    List<Long> alarms = drifts.stream().map(Change::index).toList();
    return AlarmScore.of(network.events(), alarms, network.snapshots().size(), TOLERANCE);
  }

  private static List<Change> drifts(Detector detector, List<Graph> snapshots) {
    List<Change> changes = new ArrayList<>();
    snapshots.forEach(snapshot -> changes.addAll(detector.observe(snapshot)));
    return changes.stream().filter(Change::isDrift).toList();
  }

  /** Nearly all senators share some bill, so this keeps the pairs above each Congress's median. */
  private static Network closeSenators() {
    String file = Measure.data("edges/LegisEdgelist.txt.gz").toString();
    List<Graph> snapshots = new ArrayList<>();
    for (Graph all : EdgeFiles.read(file, new EdgeFileSettings().columns("2,3,1,4").width("1"))) {
      double[] bills = new double[all.edgeCount()];
      Arrays.setAll(bills, e -> Double.parseDouble(all.edgeLabel(e)));
      double median = Measure.median(bills);
      snapshots.add(
          copy(all, e -> bills[e] > median, Graph.builder(all.kind())).build().at(all.time()));
    }
    return new Network("Senate, closer half", snapshots, RealNetworks.senate().events());
  }

  private static GraphBuilder copy(Graph graph, IntPredicate edges, GraphBuilder to) {
    for (int e : IntStream.range(0, graph.edgeCount()).filter(edges).toArray()) {
      to.addEdge(graph.vertexLabel(graph.source(e)), graph.vertexLabel(graph.target(e)), "");
    }
    return to;
  }

  /** Joins the snapshots of so many days into one. */
  private static Network gathered(Network daily, int days) {
    List<Graph> all = daily.snapshots();
    List<Graph> snapshots = new ArrayList<>();
    for (int from = 0; from < all.size(); from += days) {
      GraphBuilder builder = Graph.builder(all.get(from).kind());
      for (Graph day : all.subList(from, Math.min(all.size(), from + days))) {
        copy(day, e -> true, builder);
      }
      snapshots.add(builder.build().at(all.get(from).time()));
    }
    return new Network(
        daily.name() + " by " + days + " days",
        snapshots,
        daily.events().stream()
            .map(event -> new KnownChange((event.index() - 1) / days + 1, event.label()))
            .toList());
  }
}
