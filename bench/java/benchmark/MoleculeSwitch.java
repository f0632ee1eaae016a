package benchmark;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import moa.options.ClassOption;
import moa.tasks.GraphTask;
import moa.tasks.Task;

/**
 * CompareDetectors on an abrupt switch between the example collections: as they are, and cut down
 * so that both have the same number of molecules with each number of bonds.
 */
public final class MoleculeSwitch {
  private static final String NCI = "example:nci.smi.gz";
  private static final String WEHI = "example:wehi.csv.gz";

  private MoleculeSwitch() {}

  public static void main(String[] arguments) throws Exception {
    compare("The whole collections", NCI + "," + WEHI);
    Map<Integer, List<Graph>> wehi = byBonds(WEHI);
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();
    byBonds(NCI)
        .forEach(
            (bonds, own) -> {
              List<Graph> other = wehi.getOrDefault(bonds, List.of());
              for (int i = 0; i < Math.min(own.size(), other.size()); i++) {
                first.add(own.get(i).toString());
                second.add(other.get(i).toString());
              }
            });
    Path folder = Files.createDirectories(Path.of("out", "molecule-switch"));
    compare(
        first.size() + " molecules of each, matched by their number of bonds",
        Files.write(folder.resolve("nci.smi"), first)
            + ","
            + Files.write(folder.resolve("wehi.smi"), second));
  }

  private static Map<Integer, List<Graph>> byBonds(String file) {
    return GraphFiles.read(file).stream()
        .collect(Collectors.groupingBy(Graph::edgeCount, TreeMap::new, Collectors.toList()));
  }

  private static void compare(String title, String files) throws Exception {
    String command =
        "CompareDetectors -seeds 5 -tolerance 2000 -builtIn -l (LiveGraphMiner, LiveGraphMiner"
            + " -explainAfter 0, AdaGraphMiner, SeqDriftGraphMiner, SeqDrift)"
            + " -s (generators.cd.DrawGenerator -lengths 5050,2500 -f "
            + files
            + ")";
    var task = (GraphTask) ClassOption.cliStringToObject(command, Task.class, null);
    Measure.print("%s%n%n%s%n", title, task.doTask());
  }
}
