package graphstreamsflink;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import graphstreams.InputException;
import graphstreams.drift.Table;
import graphstreams.output.Csv;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;

/**
 * One of a task's tables with a last column for the key: in parts, and then in one. Every row of a
 * part starts with its graph's index, also where the table has no such column.
 *
 * @param name the file's name without {@code .csv}
 * @param columns those of the task
 * @param uid what names the writer's state in a checkpoint
 */
record KeyedTable(String name, List<String> columns, String uid) {
  /** A row of the table with this name and these columns, found at a graph. */
  KeyedFinding row(String key, long index, List<?> cells) {
    List<Object> row = new ArrayList<>(hasIndex() ? List.of() : List.of(index));
    row.addAll(cells);
    row.add(key);
    String text = Csv.text(new Table(name, Collections.nCopies(row.size(), "-"), List.of(row)));
    return new KeyedFinding(name, key, text.substring(text.indexOf('\n') + 1));
  }

  /** Writes its rows without a header. A part gets its name when a checkpoint has made it final. */
  void write(DataStream<KeyedFinding> findings, Place work) {
    String table = name;
    findings
        .filter(finding -> finding.table().equals(table))
        .sinkTo(
            FileSink.forRowFormat(work.resolve(name).path(), KeyedTable::encode)
                .withBucketAssigner(new BasePathBucketAssigner<>())
                .withRollingPolicy(OnCheckpointRollingPolicy.build())
                .build())
        .uid(uid);
  }

  /**
   * Joins the final parts into one table, by key and then index, and returns the number of rows.
   * The rows of one graph lie together in one part, so they keep their order.
   */
  int join(Place work, Place table) {
    List<List<String>> rows = new ArrayList<>();
    for (Place part : work.resolve(name).children()) {
      if (part.shortName().startsWith("part-")) {
        try (var csv = CsvReader.builder().ofCsvRecord(new InputStreamReader(part.open(), UTF_8))) {
          csv.forEach(row -> rows.add(row.getFields()));
        } catch (IOException e) {
          throw new InputException("cannot read " + part + ": " + e, e);
        }
      }
    }
    rows.sort(
        Comparator.<List<String>, String>comparing(row -> row.get(row.size() - 1))
            .thenComparingLong(row -> Long.parseLong(row.get(0))));
    List<String> header = new ArrayList<>(columns);
    header.add("key");
    table.replace(
        out -> {
          try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            csv.writeRecord(header);
            rows.forEach(row -> csv.writeRecord(row.subList(hasIndex() ? 0 : 1, row.size())));
          }
        });
    return rows.size();
  }

  private boolean hasIndex() {
    return columns.get(0).equals("index");
  }

  private static void encode(KeyedFinding finding, OutputStream out) throws IOException {
    out.write(finding.text().getBytes(UTF_8));
  }
}
