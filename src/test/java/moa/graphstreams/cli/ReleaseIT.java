package moa.graphstreams.cli;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.io.bytes.Packed;
import graphstreams.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release zip, unpacked far from the project in a folder whose name has a space. */
class ReleaseIT {
  private static final String MONITOR = "MonitorGraphStream -l ADWINChangeDetector";

  /** A task's {@code -i}, which may be given only once, but not that of a class in brackets. */
  private static final String OWN_LIMIT = " -i \\d+(?![^(]*\\))";

  @TempDir static Path scratch;
  private static Path home;
  private static Path work;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws IOException {
    home = scratch.resolve("my programs");
    work = Files.createDirectory(scratch.resolve("my work"));
    shell = new Shell(work, scratch);
    try (ZipFile zip = new ZipFile(System.getProperty("release.zip"))) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
        }
      }
    }
  }

  private static List<String> allJar(String... words) {
    return Shell.plus(
        Shell.java("-jar", home.resolve("moa-graphstreams-all.jar").toString()), words);
  }

  private static List<String> stockMoa(String... words) throws IOException {
    return Shell.plus(Shell.java("-cp", stockClassPath(), "moa.DoTask"), words);
  }

  /** The zip's lib folder, and only such other jars as MOA ships. */
  private static String stockClassPath() throws IOException {
    Set<String> stock =
        Files.readAllLines(Path.of("src/test/resources/stock-moa-jars.txt")).stream()
            .map(ReleaseIT::library)
            .collect(Collectors.toSet());
    List<String> path = new ArrayList<>();
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (stock.contains(library(new File(jar).getName()))) {
        path.add(jar);
      }
    }
    path.add(0, home.resolve("lib") + File.separator + "*");
    return String.join(File.pathSeparator, path);
  }

  private static String library(String jar) {
    return jar.replaceFirst("-\\d.*", "").replace("weka-stable", "weka-dev");
  }

  @Test
  void everyTaskFileRunsHereAndInAStockMoa() throws Exception {
    runHereAndInAStockMoa(false);
  }

  @Test
  void soDoThoseOnTheLargeDataSets() throws Exception {
    Shell.needsUnix();
    Files.createSymbolicLink(
        scratch.resolve("shared"), Needs.sharedData("").toAbsolutePath().getParent());
    runHereAndInAStockMoa(true);
  }

  private static void runHereAndInAStockMoa(boolean large) throws Exception {
    String[] commands =
        TaskFile.examples().stream()
            .map(file -> file.command().replaceAll(OWN_LIMIT, "") + " -i 100 -S")
            .filter(command -> command.contains("../shared/") == large)
            .toArray(String[]::new);
    String allJar = home.resolve("moa-graphstreams-all.jar").toString();
    List<String> ours = firstLines(allJar, "ours", commands);
    assertThat(ours).isNotEmpty().hasSameSizeAs(commands).noneMatch(String::isBlank);
    assertThat(firstLines(stockClassPath(), "stock", commands)).isEqualTo(ours);
  }

  private static List<String> firstLines(String classPath, String main, String[] commands)
      throws Exception {
    String path = classPath + File.pathSeparator + Shell.ROOT.resolve("target/test-classes");
    List<String> java = Shell.java("-cp", path, ManyTasks.class.getName(), main);
    return Stream.of(shell.run(Shell.plus(java, commands)).succeeded().split(ManyTasks.END))
        .map(result -> result.lines().findFirst().orElse(""))
        .toList();
  }

  @Test
  void aStockMoaPrintsTheResultAndItsNotes() throws Exception {
    assertThat(shell.run(stockMoa(MONITOR, "-f example:nci.smi.gz -F 50")).succeeded())
        .startsWith("Read 4,999 graphs")
        .contains("Drift at graph", "\nNote: ");
  }

  @Test
  void theJarAndAStockMoaHaveTheLibrariesOfEveryFormat() throws Exception {
    Path formats = Files.createDirectory(work.resolve("formats"));
    Path tables = Shell.ROOT.resolve("src/test/resources/tables");
    Files.copy(tables.resolve("contacts-polars.parquet"), formats.resolve("1"));
    Files.copy(tables.resolve("contacts-openpyxl.xlsx"), formats.resolve("2"));
    String json = "{\"source\": \"a\", \"target\": \"b\"}\n";
    Files.write(formats.resolve("3"), Packed.compressed("xz", Packed.tar("edges", json)));
    String task = "WriteGraphStream -s (EdgeFileStream -f formats) -o formats.csv";
    assertThat(shell.run(allJar(task)).succeeded()).contains("Wrote 3 graphs");
    assertThat(shell.run(stockMoa(task, "-S")).succeeded()).contains("Wrote 3 graphs");
  }

  @Test
  void pythonFeedsADetectorAndReadsItsPatterns() throws Exception {
    Shell.needsUnix();
    String find =
        "for p in python3 /usr/bin/python3; do $p -c 'import jpype' && echo $p && break; done; true";
    String python = shell.run(Shell.bash(find, List.of())).out().strip();
    Needs.present(!python.isEmpty(), "Python with JPype");
    // Debian's JPype keeps its own jar apart.
    List<String> command =
        List.of(
            python,
            Shell.ROOT.resolve("examples/python/watch_molecules.py").toString(),
            "/usr/share/java/org.jpype.jar");
    assertThat(
            shell.run(Shell.plus(command, stockClassPath().split(File.pathSeparator))).succeeded())
        .containsPattern("^drift at 1[2-5]\\d\\d .*amide")
        .contains("100% C-C(=O)-N\n");
  }

  @Test
  void theJarExitsWithTwoForWhatTheUserCanMend() throws Exception {
    Files.writeString(work.resolve("bad.smi"), "CCO\n".repeat(300) + "C(C\n");
    shell.run(allJar(MONITOR, "-f", "absent.smi")).refused("absent.smi");
    shell
        .run(allJar(MONITOR, "-s", "GraphFileStream -strict -f bad.smi"))
        .refused("bad.smi", "301");
    shell.run(allJar(MONITOR, "-i", "many")).refused("-i", "'many'");
    shell
        .run(Shell.java("-Djava.awt.headless=true", "-jar", Shell.ALL_JAR.toString(), "gui"))
        .refused("needs a display");
  }

  @Test
  void theJarMeasuresModels() throws Exception {
    Outcome outcome =
        shell.run(allJar("EvaluatePrequential -l trees.HoeffdingTree -i 1000 -f 1000"));
    List<List<String>> table =
        outcome.succeeded().lines().map(line -> List.of(line.split(","))).toList();
    int column = table.get(0).indexOf("model serialized size (bytes)");
    assertThat(Double.parseDouble(table.get(1).get(column))).isGreaterThan(5000);
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void theLauncherTakesAnyFileNameAndTheUsersJvmFlags() throws Exception {
    String script =
        """
        name=$'Z\\xc3\\xbcrich (1).smi'
        echo CCO > "$name"
        export LC_ALL=C
        "$@" -f "$name"
        JAVA_OPTS='-XX:+UseG1GC -Xlog:gc' "$@" -f "$name"
        """;
    List<String> launcher = List.of(home.resolve("moa-graphstreams").toString(), MONITOR);
    Outcome outcome = shell.run(Shell.bash(script, launcher));
    assertThat(outcome.succeeded())
        .startsWith("Read 1 graph: ADWINChangeDetector could not test")
        .contains("Using G1");
    assertThat(outcome.err()).contains("Zürich (1).smi");
    assertThat(home.toFile().listFiles((folder, name) -> name.endsWith(".jsa")))
        .singleElement()
        .matches(archive -> archive.length() > 0);
  }

  @Test
  void theProjectsLauncherWorksFromAnyFolder() throws Exception {
    Shell.needsUnix();
    Path link = Files.createSymbolicLink(work.resolve("run"), Shell.ROOT.resolve("moa-tasks/run"));
    List<String> launcher = List.of(link.toString(), MONITOR, "-noReport");
    shell.run(Shell.plus(launcher, "-f", "example:nci.smi.gz", "-o", "a b")).succeeded();
    assertThat(work.resolve("a b/changes.csv")).content().contains(",drift,");
  }

  @Test
  void carriesItsLicences() {
    assertThat(home.resolve("LICENSE")).content().contains("GNU GENERAL PUBLIC LICENSE");
    assertThat(home.resolve("THIRD-PARTY.txt"))
        .content()
        .contains("cdk-core", "FastCSV", "weka-stable")
        .doesNotContain("junit", "Unknown license");
    assertThat(home.resolve("moa-graphstreams.cmd")).content().startsWith("@echo off\r\n");
  }
}
