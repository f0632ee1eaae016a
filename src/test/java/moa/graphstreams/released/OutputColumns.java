package moa.graphstreams.released;

import graphstreams.testing.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import moa.options.ClassOption;
import moa.tasks.Task;

/** The place of every column in every table, found by running each task with each learner. */
final class OutputColumns {
  private static final String MOLECULES = " -f example:nci.smi.gz -i 200";
  private static final String EDGES = " -s (EdgeFileStream -f example:flights.csv.gz) -i 200";
  private static final String DAYS = " -s (EdgeFileStream -f example:flights.csv.gz -w 1d) -i 12";
  private static final String MONITOR = "MonitorGraphStream -noReport -l ";
  private static final String SCORE = "ScoreGraphOutliers -noReport -l ";

  /** A command may be added, and never changed. */
  private static final Map<String, String> COMMANDS =
      Map.ofEntries(
          Map.entry("IncGraphMiner", MONITOR + "(IncGraphMiner -m 50%)" + MOLECULES),
          Map.entry("WinGraphMiner", MONITOR + "(WinGraphMiner -m 50%)" + MOLECULES),
          Map.entry("AdaGraphMiner", MONITOR + "(AdaGraphMiner -m 50%)" + MOLECULES),
          Map.entry("SeqDriftGraphMiner", MONITOR + "(SeqDriftGraphMiner -m 50%)" + MOLECULES),
          Map.entry("LiveGraphMiner", MONITOR + "(LiveGraphMiner -m 50%)" + MOLECULES),
          Map.entry("SeqDrift", MONITOR + "SeqDrift" + MOLECULES),
          Map.entry("KARMA", MONITOR + "(KARMA -b 3 -maxEdges 1)" + DAYS),
          Map.entry("BSC", MONITOR + "BSC" + DAYS),
          Map.entry("BlockShift", MONITOR + "BlockShift" + DAYS),
          Map.entry("SGDP", MONITOR + "SGDP" + EDGES),
          Map.entry("SGDD", MONITOR + "SGDD" + EDGES),
          Map.entry("BurstShift", MONITOR + "BurstShift" + EDGES),
          Map.entry("GOutlier", SCORE + "GOutlier" + DAYS),
          Map.entry("NoveltyOutlier", SCORE + "NoveltyOutlier" + DAYS),
          Map.entry(
              "CompareDetectors",
              "CompareDetectors -noReport -l DDM -seeds 1 -s (GraphFileStream -changes 100)"
                  + MOLECULES),
          Map.entry(
              "MineSubgraphs",
              "MineSubgraphs -m 50% -holders (OUT/holders.csv) -o (OUT/patterns.csv)" + MOLECULES),
          Map.entry("WriteGraphStream", "WriteGraphStream -o (OUT/edges.csv)" + EDGES));

  private OutputColumns() {}

  static List<String> list(Path scratch) throws Exception {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, String> run : COMMANDS.entrySet()) {
      Path out = scratch.resolve(run.getKey());
      String command =
          run.getValue().contains("OUT") ? run.getValue() : run.getValue() + " -o (OUT)";
      ((Task)
              ClassOption.cliStringToObject(
                  command.replace("OUT", out.toString()), Task.class, null))
          .doTask();
      Folders.contents(out, ".csv")
          .forEach(
              (file, text) -> {
                String[] columns = text.lines().findFirst().orElse("").split(",");
                for (int c = 0; c < columns.length; c++) {
                  lines.add(
                      "column %s %s %02d %s".formatted(run.getKey(), file, c + 1, columns[c]));
                }
              });
    }
    return lines;
  }
}
