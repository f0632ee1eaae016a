package graphstreamsflink;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import moa.graphstreams.cli.CommandLine;
import moa.tasks.Task;

/** Input files, and what the single-machine tasks make of them. */
final class Fixtures {
  private Fixtures() {}

  /** Files of molecules that switch between two collections, each file at its own pace. */
  static Path molecules(Path folder, int files, int graphs) throws IOException {
    List<List<Graph>> pools =
        Stream.of("nci.smi.gz", "wehi.csv.gz").map(f -> GraphFiles.read("example:" + f)).toList();
    Files.createDirectories(folder);
    for (int file = 0; file < files; file++) {
      Random random = new Random(file);
      List<String> lines = new ArrayList<>();
      for (int g = 0; g < graphs; g++) {
        List<Graph> pool = pools.get((file + g / (700 + 100 * file)) % 2);
        lines.add(pool.get(random.nextInt(pool.size())).toString());
      }
      Files.write(folder.resolve("supplier " + file + ".smi"), lines);
    }
    return folder;
  }

  /** The lines of all files in one. */
  static Path joined(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path file : filesIn(folder)) {
      lines.addAll(Files.readAllLines(file));
    }
    return Files.write(folder.resolveSibling("joined.smi"), lines);
  }

  /** The table of {@code MineSubgraphs}. */
  static String patterns(Path file, String... options) throws IOException {
    Path table = file.resolveSibling("expected.csv");
    runTask("MineSubgraphs", options, file, table);
    return Files.readString(table);
  }

  /** The changes of {@code MonitorGraphStream} in each file, with the file's name as the key. */
  static List<String> changes(Path folder, String... options) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Path file : filesIn(folder)) {
      Path output = Files.createTempDirectory(folder.getParent(), "expected");
      runTask("MonitorGraphStream -noReport", options, file, output);
      List<String> lines = Files.readAllLines(output.resolve("changes.csv"));
      if (rows.isEmpty()) {
        rows.add(lines.get(0) + ",key");
      }
      lines.stream().skip(1).forEach(line -> rows.add(line + "," + file.getFileName()));
    }
    return rows;
  }

  /** A command line: a job, its options, and then more words. */
  static List<String> words(String job, String[] options, Object... more) {
    return Stream.of(Stream.of(job), Stream.of(options), Stream.of(more).map(String::valueOf))
        .flatMap(part -> part)
        .toList();
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static void runTask(String name, String[] options, Path input, Path output) {
    Task task = CommandLine.create(name, Task.class);
    List<String> words = words(name, options, "-f", input, "-o", output);
    CommandLine.setOptions(task, List.of(), words.subList(1, words.size()));
    task.doTask();
  }
}
