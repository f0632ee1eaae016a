package graphstreams.drift.miners;

import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.sketch.Digits;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where a miner did less than its settings ask, in order to go on: for notes, and as a table. */
final class Shortfalls implements Stateful {
  private static final int MOST_ROWS = 1000;
  private static final String SKIPPED = "skipped";
  private static final String WATCHED = "watched";
  private static final String FINAL = "final";

  /** One row of {@code inexact.csv}. */
  record Row(long first, long last, String kind, String description) {}

  private final RecentGraphs recent;
  private final List<Row> rows = new ArrayList<>();
  private long unlisted;

  Shortfalls(RecentGraphs recent) {
    this.recent = recent;
  }

  /** Notes a graph that could not be matched, at this place of the stream. */
  void skipped(Graph graph, long place) {
    add(tooHard(graph, place, SKIPPED, "was skipped"));
  }

  /** Notes that the larger patterns were dropped at this place, as many graphs were skipped. */
  void dropped(int edges, long place) {
    String text =
        "Near graph %s many graphs were too hard to match, so only patterns with %s were watched on."
            .formatted(Digits.count(place), atMost(edges));
    add(new Row(place, place, WATCHED, text));
  }

  /** Notes what was given up in mining these latest graphs for the patterns to watch. */
  void watched(Mined mined, List<Graph> latest) {
    rowsOf(mined, latest, WATCHED).forEach(this::add);
  }

  /** What was given up in mining these latest graphs for the final table. */
  List<Row> ofResult(Mined mined, List<Graph> latest) {
    return rowsOf(mined, latest, FINAL);
  }

  /** A sentence on the first shortfall of each kind, and on each of the final table. */
  List<String> notes(List<Row> ofResult) {
    List<String> notes = new ArrayList<>();
    for (String kind : List.of(SKIPPED, WATCHED)) {
      List<Row> alike = rows.stream().filter(row -> row.kind.equals(kind)).toList();
      if (!alike.isEmpty()) {
        String more =
            " This happened "
                + (unlisted > 0 ? "at least " : "")
                + Digits.count(alike.size())
                + " times; inexact.csv lists them.";
        notes.add(alike.get(0).description + (alike.size() > 1 ? more : ""));
      }
    }
    ofResult.forEach(row -> notes.add(row.description));
    return notes;
  }

  /** {@code inexact.csv}, unless all is exact. */
  List<Table> tables(List<Row> ofResult) {
    List<List<Object>> cells =
        Stream.concat(rows.stream(), ofResult.stream())
            .map(row -> List.<Object>of(row.first, row.last, row.kind, row.description))
            .toList();
    List<String> columns = List.of("first", "last", "kind", "description");
    return cells.isEmpty() ? List.of() : List.of(new Table("inexact", columns, cells));
  }

  private void add(Row row) {
    if (rows.size() == MOST_ROWS) {
      unlisted++;
    } else if (!rows.contains(row)) {
      rows.add(row);
    }
  }

  private List<Row> rowsOf(Mined mined, List<Graph> latest, String kind) {
    long before = recent.seen() - latest.size();
    boolean result = kind.equals(FINAL);
    List<Row> found = new ArrayList<>();
    // A later place is that of a tracked pattern, which was mined along with the graphs.
    for (int place : mined.leftOut().stream().filter(at -> at < latest.size()).toList()) {
      String fate = result ? "was left out of the final patterns" : "was left out of the mining";
      found.add(tooHard(latest.get(place), recent.place(before + place + 1), kind, fate));
    }
    List<String> limits = new ArrayList<>();
    mined
        .raisedCount()
        .ifPresent(
            count -> limits.add("a support of " + percent(count, latest.size()) + " or more"));
    mined.edgeLimit().ifPresent(edges -> limits.add(atMost(edges)));
    if (!limits.isEmpty()) {
      long first = recent.place(before + 1);
      long last = recent.place(recent.seen());
      String text =
          "Graphs %s to %s are too rich to mine in full, so %s with %s."
              .formatted(
                  Digits.count(first),
                  Digits.count(last),
                  result
                      ? "the final patterns are only those"
                      : "the only new patterns watched from them are those",
                  String.join(" and ", limits));
      found.add(new Row(first, last, kind, text));
    }
    return found;
  }

  private static Row tooHard(Graph graph, long place, String kind, String fate) {
    String text =
        "Graph %s (%s%s vertices, %s edges) %s, as patterns fit into it in too many ways; a small"
            + " -maxEdges would take it in.";
    return new Row(
        place,
        place,
        kind,
        text.formatted(
            Digits.count(place),
            graph.name() == null ? "" : "'" + graph.name() + "', ",
            Digits.count(graph.vertexCount()),
            Digits.count(graph.edgeCount()),
            fate));
  }

  private static String atMost(int edges) {
    return "at most " + edges + (edges == 1 ? " edge" : " edges");
  }

  private static String percent(long count, int graphs) {
    BigDecimal share =
        BigDecimal.valueOf(100 * Math.min(count, graphs))
            .divide(
                BigDecimal.valueOf(Math.max(1, graphs)), new MathContext(3, RoundingMode.FLOOR));
    return share.stripTrailingZeros().toPlainString() + "%";
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(unlisted);
    out.writeList(
        rows,
        row -> {
          out.writeLong(row.first);
          out.writeLong(row.last);
          out.writeString(row.kind);
          out.writeString(row.description);
        });
  }

  @Override
  public void restore(StateReader in) {
    unlisted = in.readLong();
    rows.addAll(
        in.readList(() -> new Row(in.readLong(), in.readLong(), in.readString(), in.readString())));
  }
}
