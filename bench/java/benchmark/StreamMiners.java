package benchmark;

import graphstreams.drift.MiningDetector;
import graphstreams.drift.miners.Agreement;
import graphstreams.evaluate.AlarmScore;
import graphstreams.evaluate.HeapSize;
import graphstreams.generate.GraphPool;
import graphstreams.generate.StreamChain;
import graphstreams.generate.Transition;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * How well the stream miners work on real molecules. The arguments choose among the parts {@code
 * switches pools mixed steady files agreement memory}; without any, all run.
 */
public final class StreamMiners {
  private static final int SEEDS = 20;
  private static final int STEADY_MILLIONS = 5;
  private static final List<String> SUPPORTS = List.of("40%", "10%");
  private static final List<String> ADAPTIVE =
      List.of("LiveGraphMiner", "AdaGraphMiner", "SeqDriftGraphMiner");
  private static final GraphPool NCI = pool("example:nci.smi.gz");
  private static final GraphPool WEHI = pool("example:wehi.csv.gz");

  private StreamMiners() {}

  public static void main(String[] arguments) {
    String all = "switches pools mixed steady files agreement memory";
    for (String part : arguments.length == 0 ? all.split(" ") : arguments) {
      Measure.print("%n%s%n", part);
      switch (part) {
        case "switches" ->
            delays(ADAPTIVE, 3000, s -> chain(NCI.draw(9_500 + 500 * s, s), WEHI.draw(3000, s)));
        case "pools" -> pools();
        case "mixed" ->
            delays(
                ADAPTIVE.subList(0, 1),
                10_000,
                s -> chain(NCI.draw(20_000, s), NCI.drawMixed(WEHI, 0.2, 10_000, -s)));
        case "steady" -> steady();
        case "files" -> files();
        case "agreement" -> agreement();
        case "memory" -> memory();
        default -> throw new IllegalArgumentException(part + " is none of: " + all);
      }
    }
  }

  private static void pools() {
    List<GraphPool> pools = new ArrayList<>(List.of(NCI));
    for (String file :
        List.of("zinc_valid.smi.gz", "bradley_melting_point.csv.gz", "aqsoldb.csv.gz")) {
      pools.add(pool(Measure.data("graphs/smiles/" + file).toString()));
    }
    delays(
        ADAPTIVE.subList(0, 1),
        5000,
        s -> chain(pools.stream().map(p -> p.draw(6_000 + 97 * s, s)).toArray(GraphSource[]::new)));
  }

  private static void delays(List<String> miners, int tolerance, IntFunction<GraphSource> streams) {
    Measure.print(
        "| Miner | Support | Found | Other alarms | Median delay of each change | Longest | Median error of `start` |");
    Measure.print("|---|---|---|---|---|---|---|");
    for (String miner : miners) {
      for (String support : SUPPORTS) {
        AlarmScore total = AlarmScore.EMPTY;
        List<AlarmScore> complete = new ArrayList<>();
        List<Long> errors = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
          GraphSource stream = streams.apply(seed);
          MinerRun run = new MinerRun(miner + " -m " + support, stream);
          AlarmScore score = run.score(tolerance);
          total = total.plus(score);
          complete.addAll(score.misses() == 0 ? List.of(score) : List.of());
          run.drifts.forEach(
              drift ->
                  errors.add(
                      stream.knownChanges().stream()
                          .mapToLong(known -> Math.abs(known.index() - drift.start()))
                          .min()
                          .orElseThrow()));
        }
        long[] medians = new long[(int) total.changes() / SEEDS];
        Arrays.setAll(medians, c -> median(complete.stream().map(s -> s.delays().get(c)).toList()));
        Measure.print(
            "| %s | %s | %d of %d | %d | %s | %d | %d |",
            miner,
            support,
            total.hits(),
            total.changes(),
            total.alarms() - total.hits(),
            Arrays.toString(medians),
            total.delays().stream().reduce(0L, Math::max),
            median(errors));
      }
    }
  }

  private static void steady() {
    Measure.print(
        "| Miner | Support | False alarms in %d million | Least agreement with the pool |",
        STEADY_MILLIONS);
    Measure.print("|---|---|---|---|");
    for (String support : SUPPORTS) {
      List<Pattern> truth = new SubgraphMiner(support).mine(NCI.shuffle(1).toList());
      for (String miner : ADAPTIVE) {
        int alarms = 0;
        double least = 1;
        for (int seed = 1; seed <= STEADY_MILLIONS; seed++) {
          MinerRun run = new MinerRun(miner + " -m " + support, NCI.draw(1_000_000, seed));
          alarms += run.drifts.size();
          least = Math.min(least, Agreement.of(run.miner.patterns(), truth, 0.02));
        }
        Measure.print("| %s | %s | %d | %.1f%% |", miner, support, alarms, 100 * least);
      }
    }
  }

  private static void files() {
    Measure.print("| File | Graphs | Support | Live | Ada | SeqDrift |%n|---|---|---|---|---|---|");
    for (String row :
        List.of(
            "smiles/nci_first_5K.smi 40%",
            "smiles/nci_first_5K.smi 10%",
            "smiles/HIV.csv.gz 40%",
            "smiles/HIV.csv.gz 10%",
            "nel/DBLP_v1.nel.gz 2%")) {
      String[] cells = row.split(" ");
      List<Graph> graphs = GraphFiles.read(Measure.data("graphs/" + cells[0]).toString());
      GraphPool pool = GraphPool.read(row, GraphSource.of(graphs), graphs.size());
      StringBuilder line = new StringBuilder();
      for (String miner : ADAPTIVE) {
        String command = miner + " -m " + cells[1];
        line.append(new MinerRun(command, GraphSource.of(graphs)).drifts.size()).append(" (");
        line.append(new MinerRun(command, pool.shuffle(1)).drifts.size()).append(") | ");
      }
      Measure.print("| %s | %d | %s | %s", cells[0], graphs.size(), cells[1], line);
    }
  }

  private static void agreement() {
    Measure.print("| Miner | Support | Stream | Agreement |%n|---|---|---|---|");
    for (String support : SUPPORTS) {
      List<Pattern> exact = new SubgraphMiner(support).mine(NCI.draw(100_000, 1).toList());
      MinerRun steady = new MinerRun("IncGraphMiner -m " + support, NCI.draw(100_000, 1));
      double share = Agreement.of(steady.miner.patterns(), exact, 0);
      Measure.print("| IncGraphMiner | %s | steady | %.1f%% |", support, 100 * share);
      exact = new SubgraphMiner(support).mine(WEHI.draw(30_000, 2).toList());
      for (String miner : ADAPTIVE) {
        GraphSource stream = chain(NCI.draw(25_000, 1), WEHI.draw(30_000, 2));
        share =
            Agreement.of(
                new MinerRun(miner + " -m " + support, stream).miner.patterns(), exact, 0.02);
        Measure.print(
            "| %s | %s | three batches after a drift | %.1f%% |", miner, support, 100 * share);
      }
    }
  }

  private static void memory() {
    Measure.print("| Miner | MB at 1 million | MB at 10 million |%n|---|---|---|");
    List<String> miners = new ArrayList<>(ADAPTIVE);
    miners.addAll(List.of("IncGraphMiner", "AdaGraphMiner -single"));
    for (String name : miners) {
      MiningDetector miner = MinerRun.create(name + " -m 60%");
      GraphSource source = NCI.draw(10_000_000, 1);
      double[] megabytes = new double[2];
      for (int g = 1; g <= 10_000_000; g++) {
        miner.observe(source.next());
        if (g == 1_000_000 || g == 10_000_000) {
          megabytes[g / 10_000_000] = HeapSize.of(miner) / 1e6;
        }
      }
      Measure.print("| %s | %.2f | %.2f |", name, megabytes[0], megabytes[1]);
    }
  }

  private static long median(List<Long> values) {
    return Math.round(Measure.median(values.stream().mapToDouble(Long::doubleValue).toArray()));
  }

  private static GraphPool pool(String file) {
    return GraphPool.read(file, GraphFiles.open(file), Integer.MAX_VALUE);
  }

  private static GraphSource chain(GraphSource... parts) {
    return new StreamChain(
        Arrays.stream(parts)
            .map(part -> new StreamChain.Part("part " + List.of(parts).indexOf(part), () -> part))
            .toList(),
        Transition.ABRUPT,
        1);
  }
}
