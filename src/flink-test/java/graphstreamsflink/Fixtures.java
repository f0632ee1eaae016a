package graphstreamsflink;

import static java.nio.charset.StandardCharsets.UTF_8;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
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
  static final String HEADER = "source,target,time,weight,tenant";
  static final long FIRST_DAY = 1_704_067_200;

  record Outcome(int code, String out, String err) {}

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
    // Flink's table has the key in place of the start's time.
    return table("MonitorGraphStream", "changes.csv", folder, options).stream()
        .map(row -> row.replaceFirst(",[^,]*(,[^,]*)$", "$1"))
        .toList();
  }

  /** A task's table for each file, with the file's name as the key. */
  static List<String> table(String task, String name, Path folder, String... options)
      throws IOException {
    List<String> rows = new ArrayList<>();
    for (Path file : filesIn(folder)) {
      Path output = Files.createTempDirectory(folder.getParent(), "expected");
      runTask(task + " -noReport", options, file, output);
      List<String> lines = Files.readAllLines(output.resolve(name));
      if (rows.isEmpty()) {
        rows.add(lines.get(0) + ",key");
      }
      lines.stream().skip(1).forEach(line -> rows.add(line + "," + file.getFileName()));
    }
    return rows;
  }

  /**
   * Edge lists of 120 days, each a file named after its tenant, with the columns {@link #HEADER}.
   * Their weights swell on some days, two days are silent, and now and then one vertex scans all.
   */
  static Path networks(Path folder, String... tenants) throws IOException {
    Files.createDirectories(folder);
    for (String tenant : tenants) {
      Random random = new Random(tenant.hashCode());
      List<String> lines = new ArrayList<>(List.of(HEADER));
      for (int day = 0; day < 120; day++) {
        int scale = day > 25 && day % 9 == 0 ? 20 : 1;
        for (int edge = 0; edge < (day == 70 || day == 71 ? 0 : 80); edge++) {
          boolean scan = day % 25 == 24 && edge < 60;
          int source = scan ? 0 : random.nextInt(30);
          int target = scan ? 100 * day + edge : source + 1 + random.nextInt(3);
          long time = FIRST_DAY + day * 86_400L + edge * (scan ? 1L : 1000L);
          int weight = scale * (1 + random.nextInt(5));
          lines.add(String.join(",", "v" + source, "v" + target, "" + time, "" + weight, tenant));
        }
      }
      Files.write(folder.resolve(tenant), lines);
    }
    return folder;
  }

  /** Runs the job jar's main class in this process. */
  static Outcome run(List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        FlinkMain.run(words, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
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
