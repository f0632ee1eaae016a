package benchmark;

import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.io.GraphFormat;
import graphstreams.io.molecules.CdkDaylight;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/**
 * Each reader beside plain line reading of the same file, and our SMILES reader beside CDK and
 * Beam. The argument {@code graphs}, {@code edges} or {@code smiles} runs one part.
 */
final class Readers {
  private static final double SECONDS_PER_MEASURE = 1.5;
  private static final int MILLION_COPIES = 25;

  private static final Set<String> BEAM_FAILURES = new HashSet<>();

  private Readers() {}

  public static void main(String[] args) throws IOException {
    List<String> parts = args.length == 0 ? List.of("graphs", "edges", "smiles") : List.of(args);
    Measure.print("Heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    Measure.print("| Reader | File | Graphs | Lines alone, ms | Reader, ms | Ratio |");
    Measure.print("|---|---|---|---|---|---|");
    if (parts.contains("graphs")) {
      graphs("SMILES list", "graphs/smiles/zinc_valid.smi.gz", GraphFormat.AUTO);
      graphs("SMILES table", "graphs/smiles/HIV.csv.gz", GraphFormat.AUTO);
      graphs("SDF", "graphs/sdf/nci1_balanced.sdf.gz", GraphFormat.AUTO);
      graphs("gSpan", "graphs/gspan/DBLP_v1.gspan.gz", GraphFormat.AUTO);
      graphs("NEList", "graphs/nel/DBLP_v1.nel.gz", GraphFormat.AUTO);
      graphs("TU", "graphs/tu/PTC_MR", GraphFormat.AUTO);
      graphs("Communities", "graphs/communities/com-dblp.top5000.cmty.txt.gz", GraphFormat.AUTO);
      graphs("Stars", "edges/out.opsahl-ucsocial.gz", GraphFormat.STARS);
    }
    if (parts.contains("edges")) {
      Path darpa = Measure.data("edges/darpa_original.zip");
      row("Edges", darpa, () -> EdgeFiles.open(darpa.toString()));
      row(
          "Snapshots, 1h",
          darpa,
          () -> EdgeFiles.open(darpa.toString(), new EdgeFileSettings().width("1h")));
    }
    if (parts.contains("smiles")) {
      smiles(Measure.data("graphs/smiles/hiv41k.moss.smi.gz"));
    }
  }

  private static void graphs(String reader, String relative, GraphFormat format) {
    Path file = Measure.data(relative);
    row(
        reader,
        file,
        () -> GraphFiles.open(file.toString(), new GraphFileSettings().format(format).threads(1)));
  }

  private static void row(String reader, Path file, Supplier<GraphSource> source) {
    long[] graphs = new long[1];
    double lines = best(() -> forEachLine(file, line -> {}));
    double ours = best(() -> graphs[0] = count(source.get()));
    Measure.print(
        "| %s | %s | %,d | %.1f | %.1f | %.1f |",
        reader, file.getFileName(), graphs[0], 1e3 * lines, 1e3 * ours, ours / lines);
  }

  private static void smiles(Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    forEachLine(file, rows::add);
    List<String> texts = rows.stream().map(row -> row.substring(row.lastIndexOf(',') + 1)).toList();
    SmilesParser cdk = new SmilesParser(SilentChemObjectBuilder.getInstance());
    double each = 1e6 / texts.size();
    Measure.print("%n| SMILES to aromatic graph | Microseconds a molecule |%n|---|---|");
    Measure.print(
        "| Ours, from the gzipped file | %.1f |",
        each
            * best(
                () -> count(GraphFiles.open(file.toString(), new GraphFileSettings().threads(1)))));
    Measure.print("| Beam, from memory | %.1f |", each * best(() -> texts.forEach(Readers::beam)));
    Measure.print(
        "| CDK, from memory | %.1f |", each * best(() -> texts.forEach(text -> cdk(cdk, text))));
    Measure.print("%nMolecules on which Beam fails: %d", BEAM_FAILURES.size());
    Path million = Files.createTempFile("molecules", ".smi");
    try {
      Files.write(million, Collections.nCopies(MILLION_COPIES, String.join("\n", rows)));
      for (int threads : new int[] {1, Runtime.getRuntime().availableProcessors()}) {
        Runnable read =
            () ->
                count(
                    GraphFiles.open(million.toString(), new GraphFileSettings().threads(threads)));
        Measure.print(
            "%n%,d molecules on %d threads: %.2f s on the clock",
            MILLION_COPIES * rows.size(),
            threads,
            Math.min(Measure.seconds(read), Measure.seconds(read)));
      }
    } finally {
      Files.delete(million);
    }
  }

  /**
   * Beam's aromaticity fails on a few metal complexes, which then cost it less than they should.
   */
  private static void beam(String smiles) {
    try {
      uk.ac.ebi.beam.Graph.parse(smiles, false, new HashSet<>()).kekule().aromatic();
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      BEAM_FAILURES.add(smiles);
    }
  }

  private static void cdk(SmilesParser parser, String smiles) {
    try {
      IAtomContainer molecule = parser.parseSmiles(smiles);
      Cycles.markRingAtomsAndBonds(molecule);
      CdkDaylight.apply(molecule);
    } catch (InvalidSmilesException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The least processor time of at least three runs, so that the compiler has warmed up. */
  private static double best(Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int run = 0; run < 3 || spent < SECONDS_PER_MEASURE; run++) {
      double seconds = Measure.cpuSeconds(work);
      best = Math.min(best, seconds);
      spent += seconds;
    }
    return best;
  }

  private static long count(GraphSource opened) {
    try (GraphSource source = opened) {
      long graphs = 0;
      while (source.next() != null) {
        graphs++;
      }
      return graphs;
    }
  }

  private static void forEachLine(Path file, Consumer<String> action) {
    try {
      if (Files.isDirectory(file)) {
        try (Stream<Path> parts = Files.list(file)) {
          parts.forEach(part -> forEachLine(part, action));
        }
      } else if (file.toString().endsWith(".zip")) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
          forEachLine(zip.getInputStream(zip.entries().nextElement()), action);
        }
      } else {
        InputStream in = Files.newInputStream(file);
        forEachLine(
            file.toString().endsWith(".gz") ? new GZIPInputStream(in, 1 << 16) : in, action);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void forEachLine(InputStream in, Consumer<String> action) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      lines.lines().forEach(action);
    }
  }
}
