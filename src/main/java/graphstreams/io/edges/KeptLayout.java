package graphstreams.io.edges;

import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Lines;
import graphstreams.io.text.QuotedBreaks;
import graphstreams.io.text.TableLayout;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * The layout of a log's first file, kept for its later ones, which may have no header and too few
 * rows to tell anything.
 *
 * @param sample the lines from which the layout was found
 */
record KeptLayout(List<String> sample, String columns, String weightColumn, String timeFormat) {
  private static final int MOST_LINES = 2000;

  static KeptLayout of(List<String> sample, EdgeLayout layout, EdgeOptions options) {
    EdgeColumns chosen = layout.columns();
    String format = options.read().timeFormat();
    return new KeptLayout(
        List.copyOf(sample.subList(0, Math.min(MOST_LINES, sample.size()))),
        chosen.option(),
        options.weightColumn().isEmpty() || chosen.weight() < 0
            ? options.weightColumn()
            : chosen.optionName(chosen.weight()),
        format.isEmpty() ? layout.times().settledOption() : format);
  }

  static KeptLayout read(StateReader in) {
    return new KeptLayout(
        in.readList(in::readString), in.readString(), in.readString(), in.readString());
  }

  void write(StateWriter out) {
    out.writeList(sample, out::writeString);
    out.writeString(columns);
    out.writeString(weightColumn);
    out.writeString(timeFormat);
  }

  /**
   * The layout of a later file, whose lines are moved past any header, and get what the file before
   * left unfinished put in front.
   */
  EdgeLayout enter(Lines lines, List<String> unfinished, EdgeOptions options) {
    EdgeLayout layout =
        EdgeLayout.of(lines.name(), sample, options.reading(columns, weightColumn, timeFormat));
    TableLayout table = layout.columns().table();
    int repeated = 0;
    while (repeated < table.headLines() && sample.get(repeated).equals(lines.peek(0))) {
      lines.next();
      repeated++;
    }
    String first = lines.peek(0);
    if (first != null && namesEnds(first, layout.columns())) {
      EdgeOptions byName = options.reading(options.columns(), options.weightColumn(), timeFormat);
      EdgeLayout own = EdgeLayout.of(lines, byName, true, any -> {});
      for (int i = 0; i < own.columns().table().headLines(); i++) {
        lines.next();
      }
      // What is unfinished has the old columns, so it cannot be read with these.
      return new EdgeLayout(own.columns(), layout.times(), layout.konect());
    }
    if (!unfinished.isEmpty()) {
      lines.putBack(joined(unfinished, lines, table, repeated == 0));
    }
    return layout;
  }

  /** Whether a line is a header other than the first file's, with the same names for the ends. */
  private static boolean namesEnds(String line, EdgeColumns columns) {
    List<String> header = columns.table().header();
    Cells cells = new Cells(columns.table().separator());
    return Math.max(columns.source(), columns.target()) < header.size()
        && cells.split(line)
        && cells
            .toList()
            .containsAll(List.of(header.get(columns.source()), header.get(columns.target())));
  }

  /** A file may break off in mid-line, or only lack its last line feed. The cells tell which. */
  private static List<String> joined(
      List<String> unfinished, Lines lines, TableLayout table, boolean mayJoin) {
    List<String> all = new ArrayList<>(unfinished);
    String last = all.remove(all.size() - 1);
    String first = lines.peek(0);
    Cells cells = new Cells(table.separator());
    if (mayJoin && first != null) {
      boolean inQuotes = QuotedBreaks.hasOddQuotes(String.join("\n", unfinished));
      if (inQuotes
          || !cells.split(last + first)
          || cells.count() <= Math.max(table.width(), table.header().size())) {
        last += lines.next();
      }
    }
    all.add(last);
    return all;
  }
}
