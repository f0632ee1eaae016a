package benchmark;

import graphstreams.evaluate.AlarmScore;
import graphstreams.evaluate.HeapSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import moa.classifiers.core.driftdetection.GraphMiner;
import moa.streams.GraphStream;
import moa.tasks.MonitorGraphStream;
import moa.tasks.Task;

/**
 * Every miner on the streams of the task files {@code thesis-NAME}, with their support and batch.
 * The arguments are the names; without any, all five run.
 */
public final class Thesis {
  private Thesis() {}

  public static void main(String[] arguments) throws IOException {
    String all = "molecules-1 molecules-2 molecules-3 communities stars";
    for (String name : arguments.length == 0 ? all.split(" ") : arguments) {
      String text =
          Files.readAllLines(Path.of("moa-tasks", "thesis-" + name + ".moa")).stream()
              .filter(line -> !line.startsWith("#"))
              .collect(Collectors.joining(" "));
      MonitorGraphStream task = (MonitorGraphStream) MinerRun.parse(text, Task.class);
      GraphMiner example = (GraphMiner) task.learnerOption.getPreMaterializedObject();
      GraphStream stream = (GraphStream) task.streamOption.getPreMaterializedObject();
      int batch = example.batchOption.getValue();
      String options = " -m " + example.supportOption.getValue() + " -b " + batch;
      Measure.print(
          "%n%s%n%n| Miner | CPU s | MB | Found | Delays | Further alarms | False alarms |", name);
      Measure.print("|---|---|---|---|---|---|---|");
      for (String miner :
          List.of(
              name.startsWith("molecules") ? "LiveGraphMiner" : "LiveGraphMiner -minShift 0",
              "AdaGraphMiner",
              "SeqDriftGraphMiner",
              "AdaGraphMiner -single",
              "IncGraphMiner",
              "WinGraphMiner -w " + 2 * batch)) {
        MinerRun run = new MinerRun(miner + options, stream.open());
        AlarmScore score = run.score(name.startsWith("molecules") ? 240_000 : 10L * batch);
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
    }
  }
}
