package graphstreams.evaluate;

import graphstreams.Internal;
import graphstreams.drift.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A {@link Comparison} in words, for a terminal. */
@Internal
public final class ComparisonText {
  private ComparisonText() {}

  /** The main figures as a table, and how to read them. */
  public static String of(Comparison comparison) {
    Comparison.Row any = comparison.rows().get(0);
    return aligned(comparison.summary())
        + "\nTotals of "
        + any.runs()
        + (any.runs() == 1 ? " run" : " runs")
        + ". A change is found if an alarm follows within "
        + comparison.tolerance()
        + " graphs; further\nalarms in that time are repeats. \"No change\" counts the alarms on "
        + any.steady().steadyGraphs()
        + " steady graphs.";
  }

  /** A Markdown table that also reads well as plain text. */
  private static String aligned(Table table) {
    List<List<?>> lines = new ArrayList<>(table.rows());
    lines.add(0, table.columns());
    List<StringBuilder> text =
        Stream.generate(() -> new StringBuilder("|")).limit(lines.size() + 1L).toList();
    for (int c = 0; c < table.columns().size(); c++) {
      int column = c;
      List<String> cells = lines.stream().map(line -> String.valueOf(line.get(column))).toList();
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      text.get(1).append("-".repeat(width + 2)).append('|');
      for (int line = 0; line < cells.size(); line++) {
        String cell = cells.get(line);
        String padding = " ".repeat(width - cell.length());
        text.get(line == 0 ? 0 : line + 1)
            .append(' ')
            .append(c == 0 ? cell + padding : padding + cell)
            .append(" |");
      }
    }
    return String.join("\n", text) + "\n";
  }
}
