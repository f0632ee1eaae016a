package benchmark;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.state.StateWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The Flink jobs against the single-machine tasks, each as a whole process, on molecules drawn from
 * the two example collections. It needs Linux, and the jars of {@code mvn -Pflink package}. The
 * arguments are the numbers of molecules.
 */
public final class FlinkScaling {
  private static final int FILES = 4;
  private static final Path FOLDER = Path.of("target", "flink-scaling");
  private static final String SMALL_HEAP = "-Xmx512m";

  private FlinkScaling() {}

  private record Cost(double wall, double cpu, boolean finished) {
    @Override
    public String toString() {
      return finished ? Math.round(cpu * 10) / 10.0 + " (" + Math.round(wall) + ")" : "failed";
    }
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Graph> pool = new ArrayList<>(GraphFiles.read("example:nci.smi.gz"));
    pool.addAll(GraphFiles.read("example:wehi.csv.gz"));
    StateWriter stored = new StateWriter();
    pool.forEach(graph -> stored.writeGraph(graph.with(null, null, null)));
    Measure.print("A stored molecule takes %d bytes.", stored.toBytes().length / pool.size());
    Measure.print("Processor seconds (and seconds on the clock):");
    Measure.print("| molecules | mining | on Flink | monitoring | on Flink | same table |");
    String[] sizes = arguments.length > 0 ? arguments : new String[] {"20000", "1000000"};
    String mine = "MineSubgraphs -m 10% -f " + FOLDER;
    String monitor = "MonitorGraphStream -l LiveGraphMiner -o " + FOLDER + "/changes -f " + FOLDER;
    Path alone = FOLDER.resolve("alone.csv");
    Path flink = FOLDER.resolve("flink.csv");
    for (String size : sizes) {
      draw(pool, Integer.parseInt(size));
      Measure.print(
          "| %s | %s | %s | %s | %s | %s |",
          size,
          run("-Xmx8g", "all", mine + "/all.smi -o " + alone),
          run(SMALL_HEAP, "flink", mine + "/parts -partSize 25000 -P 2 -o " + flink),
          run("-Xmx8g", "all", monitor + "/all.smi"),
          run(SMALL_HEAP, "flink", monitor + "/parts -P 2"),
          Files.mismatch(alone, flink) < 0);
    }
    Measure.print(
        "The last set without Flink, in Flink's heap of 512 MB: %s",
        run(SMALL_HEAP, "all", mine + "/all.smi -o " + alone));
  }

  private static void draw(List<Graph> pool, int count) throws IOException {
    List<String> smiles = pool.stream().map(Graph::toString).toList();
    List<String> lines = new Random(1).ints(count, 0, pool.size()).mapToObj(smiles::get).toList();
    Path parts = Files.createDirectories(FOLDER.resolve("parts"));
    Files.write(FOLDER.resolve("all.smi"), lines);
    for (int file = 0; file < FILES; file++) {
      Files.write(
          parts.resolve(file + ".smi"),
          lines.subList(
              count / FILES * file, file + 1 < FILES ? count / FILES * (file + 1) : count));
    }
  }

  private static Cost run(String heap, String jar, String words)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String rest = " -XX:+UseParallelGC -jar target/moa-graphstreams-" + jar + ".jar " + words;
    List<String> command =
        Stream.concat(Stream.of(java), Stream.of((heap + rest).split(" "))).toList();
    double cpu = childSeconds();
    long start = System.nanoTime();
    int code =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(FOLDER.resolve(jar + ".log").toFile())
            .start()
            .waitFor();
    return new Cost((System.nanoTime() - start) / 1e9, childSeconds() - cpu, code == 0);
  }

  /** The user and system time of the processes that this one has waited for. */
  private static double childSeconds() throws IOException {
    String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ");
    return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / 100.0;
  }
}
