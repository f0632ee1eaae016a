package benchmark;

import graphstreams.evaluate.AlarmScore;
import graphstreams.evaluate.HeapSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import moa.classifiers.core.driftdetection.GraphMiner;
import moa.streams.GraphStream;
import moa.tasks.MonitorGraphStream;
import moa.tasks.Task;

/**
 * The miners on the streams of the task files {@code thesis-NAME}, with their support and batch,
 * beside the figures of Bian's thesis. The arguments are names, or {@code claim} for the thesis's
 * comparison of SeqDrift with ADWIN.
 */
public final class Thesis {
  private static final int ROUNDS = 3;

  private final GraphStream stream;
  private final int batch;
  private final String options;
  private final boolean molecules;

  private Thesis(String name) throws IOException {
    String text =
        Files.readAllLines(Path.of("moa-tasks", "thesis-" + name + ".moa")).stream()
            .filter(line -> !line.startsWith("#"))
            .collect(Collectors.joining(" "));
    MonitorGraphStream task = (MonitorGraphStream) MinerRun.parse(text, Task.class);
    GraphMiner example = (GraphMiner) task.learnerOption.getPreMaterializedObject();
    stream = (GraphStream) task.streamOption.getPreMaterializedObject();
    batch = example.batchOption.getValue();
    options = " -m " + example.supportOption.getValue() + " -b " + batch;
    molecules = name.startsWith("molecules");
  }

  public static void main(String[] arguments) throws IOException {
    String all = "claim molecules-1 communities stars";
    for (String name : arguments.length == 0 ? all.split(" ") : arguments) {
      Measure.print("%n%s%n", name);
      if (name.equals("claim")) {
        new Thesis("molecules-1").claim();
      } else {
        new Thesis(name).everyMiner();
      }
    }
  }

  private void everyMiner() {
    Measure.print("| Miner | CPU s | MB | Found | Delays | Further alarms | False alarms |");
    Measure.print("|---|---|---|---|---|---|---|");
    for (String miner :
        List.of(
            molecules ? "LiveGraphMiner" : "LiveGraphMiner -minShift 0",
            "AdaGraphMiner",
            "SeqDriftGraphMiner",
            "AdaGraphMiner -single")) {
      MinerRun run = run(miner);
      AlarmScore score = score(run);
      Measure.print(
          "| %s | %.1f | %.1f | %d of %d | %s | %d | %d |",
          miner,
          run.cpuSeconds,
          HeapSize.of(run.miner) / 1e6,
          score.hits(),
          score.changes(),
          score.delays(),
          score.repeats(),
          score.falseAlarms());
    }
    if (molecules) {
      Measure.print("| The thesis's two | about 100 | about 2,500 | | 25,000 to 155,000 | | |");
    } else {
      Measure.print("| The thesis's two | | | | ADWIN a batch ahead of SeqDrift | | |");
    }
  }

  /** Sections 5.3.1 to 5.3.3. The thesis used MOA's ADWIN, and a window for each pattern. */
  private void claim() {
    List<String> miners =
        List.of(
            "AdaGraphMiner -p -d ADWINChangeDetector", "AdaGraphMiner -p", "SeqDriftGraphMiner -p");
    double[][] seconds = new double[miners.size()][ROUNDS];
    List<MinerRun> latest = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      latest.clear();
      for (int m = 0; m < miners.size(); m++) {
        latest.add(run(miners.get(m)));
        seconds[m][round] = latest.get(m).cpuSeconds;
      }
    }
    Measure.print("| Miner | Time | Memory | Delays | Other alarms |%n|---|---|---|---|---|");
    for (int m = 0; m < miners.size(); m++) {
      AlarmScore score = score(latest.get(m));
      Measure.print(
          "| %s | %.2f | %.2f | %s | %d |",
          miners.get(m),
          Measure.median(seconds[m]) / Measure.median(seconds[0]),
          (double) HeapSize.of(latest.get(m).miner) / HeapSize.of(latest.get(0).miner),
          score.delays(),
          score.repeats() + score.falseAlarms());
    }
    Measure.print(
        "| The thesis's SeqDrift | 0.85 | 0.80 | as ADWIN twice, then later or never | |");
  }

  private MinerRun run(String miner) {
    return new MinerRun(miner + options, stream.open());
  }

  private AlarmScore score(MinerRun run) {
    return run.score(molecules ? 240_000 : 10L * batch);
  }
}
