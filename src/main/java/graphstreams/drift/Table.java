package graphstreams.drift;

import java.util.List;

/**
 * Rows that a task writes to {@code NAME.csv}.
 *
 * @param name the file's name without its extension
 * @param columns the header
 * @param rows the cells: a {@link Number} is written as one (NaN as empty), anything else as text
 */
public record Table(String name, List<String> columns, List<List<Object>> rows) {
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }
}
