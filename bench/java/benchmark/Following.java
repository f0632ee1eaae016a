package benchmark;

import graphstreams.drift.bursts.SgdpDetector;
import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.io.EdgeInspection;
import graphstreams.output.OutputFolder;
import graphstreams.run.Checkpoints;
import graphstreams.run.Monitoring;
import graphstreams.run.Run;
import graphstreams.run.RunStatus;
import graphstreams.state.Resumption;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;

/**
 * Follows a log that grows to 50 million edges (or the number given), with tables and checkpoints.
 * After each fifth it measures the heap, and what it costs to go on with a thousand more edges:
 * when following, and when the file is read again from its start. Run it with {@code
 * JAVA_OPTS=-Xmx256m}.
 */
public final class Following {
  private static final int STEPS = 5;
  private static final int MORE = 1000;
  private static final Path FOLDER = Path.of("target", "following");
  private static final Path LOG = FOLDER.resolve("log.csv");

  private final Random random = new Random(1);
  private long edges;
  private long heap;

  private Following() {}

  public static void main(String[] arguments) throws IOException {
    long total = arguments.length > 0 ? Long.parseLong(arguments[0]) : 50_000_000;
    Files.createDirectories(FOLDER);
    Files.deleteIfExists(FOLDER.resolve("checkpoint"));
    Files.writeString(LOG, "source,target,time\n");
    Following log = new Following();
    System.out.println("| Edges | Heap in use, MB | Going on, ms | Reading again, ms |");
    System.out.println("|---|---|---|---|");
    for (int step = 0; step < STEPS; step++) {
      log.grow(total / STEPS - MORE);
      log.follow(true);
      log.grow(MORE);
      double goingOn = Measure.seconds(() -> log.follow(false));
      double again = Measure.seconds(log::readAgain);
      System.out.printf(
          Locale.ROOT,
          "| %,d | %.1f | %.0f | %.0f |%n",
          log.edges,
          log.heap / 1e6,
          1000 * goingOn,
          1000 * again);
    }
    Files.delete(LOG);
  }

  private void grow(long more) throws IOException {
    try (Writer out = Files.newBufferedWriter(LOG, StandardOpenOption.APPEND)) {
      for (long i = 0; i < more; i++) {
        long time = 1_700_000_000 + edges++ / 2000;
        out.write(random.nextInt(100_000) + "," + random.nextInt(100_000) + "," + time + "\n");
      }
    }
  }

  /** Goes on from the checkpoint, and stops once the file is quiet. */
  private void follow(boolean weighs) {
    Runnable quiet =
        () -> {
          if (weighs) {
            System.gc();
            heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
          }
          throw new CancellationException();
        };
    EdgeFileSettings settings = new EdgeFileSettings().follow(true);
    RunStatus status =
        new Run(
                new Monitoring(new SgdpDetector(), "SGDP", 0, "", List.of()),
                new OutputFolder(FOLDER.resolve("out"), List.of()),
                new Checkpoints(FOLDER.resolve("checkpoint"), 1_000_000, Map.of()))
            .readFrom(
                at ->
                    EdgeInspection.resume(
                        LOG.toString(), settings, new Resumption(at, true, false, quiet)));
    if (status.graphs() != edges) {
      throw new IllegalStateException(status.graphs() + " of " + edges + " edges were taken");
    }
  }

  /** The least that going on costs without following. */
  private void readAgain() {
    try (GraphSource source = EdgeFiles.open(LOG.toString())) {
      for (long left = edges; left > 0; left--) {
        source.next();
      }
    }
  }
}
