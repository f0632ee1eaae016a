package graphstreams.io.graphs;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TableLayout.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a from-to list as a star for each source vertex, in the order of their first rows. A file
 * that is sorted by source streams; any other is held in memory, so that no star comes in pieces.
 */
@Internal
public final class StarSource extends FileSource {
  private final TableLayout table;
  private final int from;
  private final int to;
  private final Cells cells;
  private final boolean grouped;
  private final GraphBuilder builder;
  private final Labels labels = new Labels();
  private final Map<String, List<String>> pending = new LinkedHashMap<>();

  public StarSource(Lines lines, ReadOptions options) {
    super(lines, new ReadLog(lines, "a from-to list", options));
    table = lines.decide(sample -> layout(lines.name(), sample));
    boolean named = EdgeColumns.hasVertexNames(new Row(0, table.header()));
    from = named ? table.find(EdgeColumns.SOURCE_NAMES) : 0;
    to = named ? table.find(EdgeColumns.TARGET_NAMES) : 1;
    cells = new Cells(table.separator());
    builder = Graph.builder(options.directed() ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
    grouped = lines.isLive() || isSorted();
    log.note(
        "read as stars from "
            + table.describe(from)
            + " to "
            + table.describe(to)
            + (lines.isLive() ? ", one for each run of rows with the same source" : ""));
    table.skipHead(lines, log);
  }

  /** A header has the usual names, or is the only row of words above rows of numbers. */
  private static TableLayout layout(String file, List<String> sample) {
    TableLayout table = TableLayout.withColumns(sample, 2).belowTitle();
    if (!table.rows().isEmpty()) {
      Row first = table.rows().get(0);
      TableLayout below = table.below(first);
      boolean overNumbers =
          Numbers.whole(first.cell(0)) < 0
              && Numbers.whole(first.cell(1)) < 0
              && !below.rows().isEmpty()
              && below.rows().stream().allMatch(row -> Numbers.whole(row.cell(0)) >= 0);
      table = overNumbers || EdgeColumns.hasVertexNames(first) ? below : table;
    }
    if (table.rows().isEmpty()) {
      throw new InputException(file + " holds no edges");
    }
    return table;
  }

  /** Whether the sources ascend, as numbers or as text. */
  private boolean isSorted() {
    boolean asNumbers = true;
    boolean asText = true;
    String last = "";
    try (Lines again = new Lines(lines.file())) {
      for (String row = table.nextRow(again);
          row != null && (asNumbers || asText);
          row = table.nextRow(again)) {
        if (again.number() > table.headLines() && cells.split(row)) {
          String source = cells.get(from);
          int order = last.compareTo(source);
          asText &= order <= 0;
          asNumbers &=
              last.length() == source.length() ? order <= 0 : last.length() < source.length();
          last = source;
        }
      }
    }
    return asNumbers || asText;
  }

  @Override
  protected @Nullable Graph read() {
    while (!grouped || pending.size() < 2) {
      String row = table.nextRow(lines, log);
      if (row == null) {
        break;
      }
      try {
        add(row);
        log.accept();
      } catch (BadRecord e) {
        log.skip(lines.number(), e.reason());
      }
    }
    if (pending.isEmpty()) {
      return null;
    }
    Map.Entry<String, List<String>> star = pending.entrySet().iterator().next();
    String centre = star.getKey();
    builder.clear();
    star.getValue().forEach(leaf -> builder.addEdge(centre, leaf, ""));
    pending.remove(centre);
    return builder.build().with(null, centre, null);
  }

  private void add(String row) {
    cells.splitOrFail(row);
    table.checkWidth(cells);
    if (cells.isEmpty(from) || cells.isEmpty(to)) {
      throw new BadRecord("the source or the target is missing in " + BadRecord.quote(row));
    }
    List<String> leaves =
        pending.computeIfAbsent(cells.shared(from, labels), key -> new ArrayList<>());
    if (leaves.size() == MAX_SIZE) {
      throw new InputException(
          lines.name()
              + ", line "
              + lines.number()
              + ": a star is past the limit of 10 million edges");
    }
    leaves.add(cells.shared(to, labels));
  }

  /** A file that is not sorted is held whole, and any of its stars would change with it. */
  @Override
  protected boolean mayGrow() {
    return grouped && super.mayGrow();
  }
}
