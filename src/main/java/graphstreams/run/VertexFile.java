package graphstreams.run;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.VertexTable;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TableLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads a {@link VertexTable}: a header, and a row for each vertex. Its label stands in the column
 * {@code id}, {@code vertex} or {@code node}, or else in the first. A column {@code name} or {@code
 * label} gives its name, and every other is an attribute.
 */
@Internal
public final class VertexFile {
  private static final List<String> LABELS = List.of("id", "vertex", "node", "vertexid", "nodeid");
  private static final List<String> NAMES = List.of("name", "fullname", "displayname", "label");

  private VertexFile() {}

  /** The table in a file; a fault is an {@link InputException}. */
  public static VertexTable read(String file) {
    try (Lines lines = new Lines(file)) {
      TableLayout table = lines.decide(sample -> layout(file, sample));
      int label = Math.max(0, table.find(LABELS));
      int name = table.find(NAMES);
      int[] attributes =
          IntStream.range(0, table.header().size()).filter(c -> c != label && c != name).toArray();
      ReadLog log = new ReadLog(lines, "a table of vertices", ReadOptions.quiet(true));
      table.skipHead(lines, log);
      Cells cells = new Cells(table.separator());
      Map<String, VertexTable.Entry> entries = new HashMap<>();
      for (String line = table.nextRow(lines); line != null; line = table.nextRow(lines)) {
        try {
          cells.splitOrFail(line);
          if (cells.count() > table.header().size()) {
            throw new BadRecord("more cells than the header has");
          }
          List<String> values = IntStream.of(attributes).mapToObj(cells::get).toList();
          VertexTable.Entry entry = new VertexTable.Entry(name < 0 ? "" : cells.get(name), values);
          VertexTable.Entry earlier = entries.put(cells.get(label), entry);
          if (earlier != null && !earlier.equals(entry)) {
            throw new BadRecord("a second, different row for " + BadRecord.quote(cells.get(label)));
          }
          log.accept();
        } catch (BadRecord e) {
          log.skip(lines.number(), e.reason());
        }
      }
      log.finish();
      return new VertexTable(
          IntStream.of(attributes).mapToObj(table.header()::get).toList(), entries);
    }
  }

  private static TableLayout layout(String file, List<String> sample) {
    TableLayout table = TableLayout.withColumns(sample, 2).belowTitle();
    if (table.width() < 2 || table.rows().size() < 2) {
      throw new InputException(
          file
              + " is no table of vertices: it needs a header such as id,name,department, and rows");
    }
    TableLayout.Row head = table.rows().get(0);
    if (head.cells().stream().anyMatch(cell -> cell.matches("[-+]?[\\d.]+"))) {
      throw new InputException(
          file + ", line " + head.line() + ": no header; put one such as id,name,department first");
    }
    return table.below(head);
  }
}
