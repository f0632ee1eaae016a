package graphstreams.io.patterns;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A table of patterns as this project writes it, also after a spreadsheet has sorted it or dropped
 * rows and columns. Only the column {@code description} is needed.
 *
 * @param name the file
 * @param rows its patterns
 */
@Internal
public record PatternFile(String name, List<Row> rows) {
  /**
   * One pattern.
   *
   * @param line its line in the file
   * @param id its id, or without such a column its number from 1
   * @param description as written
   * @param smarts empty if there is none
   * @param headline whether it is marked as one
   */
  public record Row(long line, String id, String description, String smarts, boolean headline) {}

  public static PatternFile read(String file) {
    List<CsvRecord> records = records(file);
    List<String> header =
        records.stream()
            .limit(1)
            .flatMap(first -> first.getFields().stream())
            .map(column -> column.strip().toLowerCase(Locale.ROOT))
            .toList();
    if (!header.contains("description")) {
      throw new InputException(
          file
              + " line 1: no column 'description'; give a table that MineSubgraphs or ContrastSubgraphs wrote");
    }
    List<Row> rows = new ArrayList<>();
    for (CsvRecord record : records.subList(1, records.size())) {
      String id = cell(record, header.indexOf("id"));
      rows.add(
          new Row(
              record.getStartingLineNumber(),
              id.isEmpty() ? String.valueOf(rows.size() + 1) : id,
              armed(cell(record, header.indexOf("description"))),
              cell(record, header.indexOf("smarts")),
              cell(record, header.indexOf("headline")).equalsIgnoreCase("true")));
    }
    return new PatternFile(file, List.copyOf(rows));
  }

  /** Only the rows that are marked as headlines. */
  public PatternFile headlines() {
    return new PatternFile(name, rows.stream().filter(Row::headline).toList());
  }

  /** The patterns, to be matched against graphs of this kind. */
  public List<Graph> patterns(Graph.Kind kind) {
    return rows.stream()
        .map(row -> Descriptions.parse(row.description, kind).orElseThrow(() -> unfit(row, kind)))
        .toList();
  }

  private InputException unfit(Row row, Graph.Kind kind) {
    String example =
        switch (kind) {
          case MOLECULE -> "molecules, such as C-C(=O)-N with every bond written";
          case DIRECTED -> "directed graphs, such as a --> b";
          case UNDIRECTED, CLIQUE -> "undirected graphs, such as a -- b";
        };
    return new InputException(
        name + " line " + row.line + ": the description is no connected pattern of " + example);
  }

  private static List<CsvRecord> records(String file) {
    StringBuilder text = new StringBuilder();
    try (Lines lines = new Lines(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.append(line).append('\n');
      }
    }
    char separator =
        (char)
            text.chars()
                .takeWhile(c -> c != '\n')
                .filter(c -> ",;\t".indexOf(c) >= 0)
                .findFirst()
                .orElse(',');
    try {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .allowExtraFields(true)
          .allowMissingFields(true)
          .ofCsvRecord(text.toString())
          .stream()
          .toList();
    } catch (CsvParseException e) {
      throw new InputException(file + " is no CSV table: " + e.getMessage(), e);
    }
  }

  private static String cell(CsvRecord record, int column) {
    return column < 0 || column >= record.getFieldCount() ? "" : record.getField(column).strip();
  }

  /** Drops the apostrophe that keeps a spreadsheet from running a cell: a label's come in pairs. */
  private static String armed(String cell) {
    boolean defused = cell.startsWith("'") && cell.chars().filter(c -> c == '\'').count() % 2 == 1;
    return defused ? cell.substring(1) : cell;
  }
}
