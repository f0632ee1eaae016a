package graphstreams.io.edges.columns;

import graphstreams.Internal;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Lines;
import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Programs write an undirected edge with its lesser end first, or once each way, whatever they call
 * the columns.
 */
@Internal
public final class EndOrder {
  private static final int MOST_ROWS = 50_000;
  private static final int FEWEST_LINKS = 20;
  private static final Comparator<String> BY_NUMBER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private record Arc(String source, String target, String time, String weight) {
    Arc turned() {
      return new Arc(/* source= */ target, /* target= */ source, time, weight);
    }
  }

  private EndOrder() {}

  /** Whether the first rows of a file, whose lines are used up, are written in either way. */
  public static boolean showsNoDirection(Lines lines, EdgeColumns columns) {
    List<Arc> rows = read(lines, columns);
    Set<Arc> arcs = new HashSet<>(rows);
    // Ids of two kinds may be in order by their form alone.
    boolean oneKind =
        !Collections.disjoint(
            arcs.stream().map(Arc::source).collect(Collectors.toSet()),
            arcs.stream().map(Arc::target).collect(Collectors.toSet()));
    boolean enough =
        arcs.stream().map(arc -> List.of(arc.source, arc.target)).distinct().count()
            >= FEWEST_LINKS;
    boolean lesserFirst =
        Stream.of(BY_NUMBER, Comparator.<String>naturalOrder())
            .anyMatch(
                order -> arcs.stream().allMatch(arc -> order.compare(arc.source, arc.target) <= 0));
    // The rows of the last time may go on past those that were read.
    String open = rows.size() == MOST_ROWS ? rows.get(MOST_ROWS - 1).time : null;
    List<Arc> whole = arcs.stream().filter(arc -> !arc.time.equals(open)).toList();
    boolean bothWays = !whole.isEmpty() && whole.stream().map(Arc::turned).allMatch(arcs::contains);
    return oneKind && enough && (lesserFirst || bothWays);
  }

  private static List<Arc> read(Lines lines, EdgeColumns columns) {
    TableLayout table = columns.table();
    Cells cells = new Cells(table.separator());
    List<Arc> arcs = new ArrayList<>();
    for (int line = 0; line < table.headLines(); line++) {
      lines.next();
    }
    for (String row = table.nextRow(lines);
        row != null && arcs.size() < MOST_ROWS;
        row = table.nextRow(lines)) {
      if (cells.split(row)
          && !cells.isEmpty(columns.source())
          && !cells.isEmpty(columns.target())) {
        arcs.add(
            new Arc(
                cells.get(columns.source()),
                cells.get(columns.target()),
                columns.isTimed() ? columns.time().text(cells::get) : "",
                cells.get(columns.weight())));
      }
    }
    return arcs;
  }
}
