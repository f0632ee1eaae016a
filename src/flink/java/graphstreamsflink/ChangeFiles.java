package graphstreamsflink;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import graphstreams.drift.Change;
import graphstreams.drift.Table;
import graphstreams.output.Csv;
import graphstreams.output.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;

/** The rows of {@code changes.csv} with a last column for the key: in parts, and then in one. */
final class ChangeFiles {
  private static final List<String> COLUMNS =
      List.of("index", "time", "kind", "score", "description", "start", "key");

  private ChangeFiles() {}

  /** Writes rows without a header. A part gets its name when a checkpoint has made it final. */
  static FileSink<KeyedChange> sink(Path folder) {
    return FileSink.forRowFormat(
            new org.apache.flink.core.fs.Path(folder.toUri()), ChangeFiles::write)
        .withBucketAssigner(new BasePathBucketAssigner<>())
        .withRollingPolicy(OnCheckpointRollingPolicy.build())
        .build();
  }

  /**
   * Joins the final parts into one table, by key and then index, and returns the number of rows.
   * The changes of one graph lie together in one part, so they keep their order.
   */
  static int join(Path folder, Path table) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (Stream<Path> parts = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path part : parts.filter(p -> p.toFile().getName().startsWith("part-")).toList()) {
        try (var csv = CsvReader.builder().ofCsvRecord(part)) {
          csv.forEach(row -> rows.add(row.getFields()));
        }
      }
    }
    rows.sort(
        Comparator.<List<String>, String>comparing(row -> row.get(COLUMNS.size() - 1))
            .thenComparingLong(row -> Long.parseLong(row.get(0))));
    OutputFile.replace(
        table,
        out -> {
          try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            csv.writeRecord(COLUMNS);
            rows.forEach(csv::writeRecord);
          }
        });
    return rows.size();
  }

  private static void write(KeyedChange keyed, OutputStream out) throws IOException {
    Change change = keyed.change();
    List<Object> row =
        List.of(
            change.index(),
            Objects.toString(change.time(), ""),
            change.kind(),
            change.score(),
            change.description(),
            change.start(),
            keyed.key());
    String text = Csv.text(new Table("changes", COLUMNS, List.of(row)));
    out.write(text.substring(text.indexOf('\n') + 1).getBytes(StandardCharsets.UTF_8));
  }
}
