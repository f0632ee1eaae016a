package benchmark;

import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * The readers beside those of an earlier release, whose {@code moa-graphstreams-all.jar} is the
 * argument. The two take turns, and each has the least processor time of its rounds.
 */
final class ReadersAgainstRelease {
  private static final double SECONDS_PER_ROW = 12;
  private static final int LEAST_ROUNDS = 4;

  private ReadersAgainstRelease() {}

  /** One reading, through the promised API alone, so that it links with any release. */
  public record Reading(String kind, String file) implements Runnable {
    @Override
    public void run() {
      try (GraphSource source =
          switch (kind) {
            case "Edges" -> EdgeFiles.open(file);
            case "Snapshots" -> EdgeFiles.open(file, new EdgeFileSettings().width("1h"));
            default -> GraphFiles.open(file, new GraphFileSettings().threads(1));
          }) {
        while (source.next() != null) {
          // Reading is all the work.
        }
      }
    }
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    URL[] path = {
      Path.of(args[0]).toUri().toURL(),
      Reading.class.getProtectionDomain().getCodeSource().getLocation()
    };
    Measure.print("| Reader | File | Release, ms | Now, ms | Ratio |%n|---|---|---|---|---|");
    try (URLClassLoader release = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      for (String row :
          List.of(
              "SMILES graphs/smiles/zinc_valid.smi.gz",
              "SMILES graphs/smiles/HIV.csv.gz",
              "SDF graphs/sdf/nci1_balanced.sdf.gz",
              "Edges edges/darpa_original.zip",
              "Snapshots edges/darpa_original.zip")) {
        String kind = row.substring(0, row.indexOf(' '));
        Path file = Measure.data(row.substring(kind.length() + 1));
        Object old =
            release
                .loadClass(Reading.class.getName())
                .getConstructor(String.class, String.class)
                .newInstance(kind, file.toString());
        compare(kind, file, (Runnable) old, new Reading(kind, file.toString()));
      }
    }
  }

  private static void compare(String kind, Path file, Runnable release, Runnable now) {
    double before = Double.POSITIVE_INFINITY;
    double after = Double.POSITIVE_INFINITY;
    for (int round = 0;
        round < LEAST_ROUNDS || round * (before + after) < SECONDS_PER_ROW;
        round++) {
      before = Math.min(before, Measure.cpuSeconds(release));
      after = Math.min(after, Measure.cpuSeconds(now));
    }
    Measure.print(
        "| %s | %s | %.1f | %.1f | %.2f |",
        kind, file.getFileName(), 1e3 * before, 1e3 * after, after / before);
  }
}
