package graphstreams.report.draw;

import graphstreams.drift.Evidence.LevelShift;
import graphstreams.drift.Evidence.LinkShift;
import graphstreams.drift.Evidence.NetworkShift;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.report.draw.NetworkPicture.Pen;
import graphstreams.report.draw.Sketch.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Draws a {@link NetworkShift}: its figures as bars, and its links twice in the same places. */
final class NetworkTiles {
  private static final int LONGEST_NAME = 22;
  private static final int MOST_BARS = 6;
  private static final double BAR = 130;
  private static final double ROW = 24;
  private static final double WIDEST = 6;

  /** A link has risen or fallen if its weight moved by this factor. */
  private static final double MOVED = 1.5;

  private NetworkTiles() {}

  static List<Tile> of(NetworkShift shift) {
    List<Tile> tiles = new ArrayList<>();
    if (!shift.links().isEmpty()) {
      GraphBuilder graph =
          Graph.builder(shift.directed() ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
      List<LinkShift> links = new ArrayList<>();
      for (LinkShift link : shift.links()) {
        if (graph.addEdge(link.source(), link.target(), "").edgeCount() > links.size()) {
          links.add(link);
        }
      }
      List<Sketch> pictures =
          NetworkPicture.versions(
              graph.build(),
              List.of(pens(links, LinkShift::before, false), pens(links, LinkShift::after, true)));
      String none =
          links.stream().allMatch(link -> link.before() == 0) ? "none of these links" : "";
      tiles.add(new Tile(shift.before(), Ink.MUTED, pictures.subList(0, 1), none));
      tiles.add(new Tile(shift.after(), Ink.TEXT, pictures.subList(1, 2), ""));
    }
    if (!shift.vertices().isEmpty()) {
      List<LevelShift> top = shift.vertices().stream().limit(MOST_BARS).toList();
      String heading =
          "the vertices that moved most, in " + (shift.weighted() ? "weight" : "links");
      tiles.add(new Tile(heading, Ink.TEXT, List.of(bars(top, true)), ""));
    }
    if (!shift.totals().isEmpty()) {
      tiles.add(new Tile("the whole network", Ink.TEXT, List.of(bars(shift.totals(), false)), ""));
    }
    return tiles;
  }

  /** A link that has gone stays as a hairline in the later picture. */
  private static List<Pen> pens(
      List<LinkShift> links, ToDoubleFunction<LinkShift> weight, boolean later) {
    double heaviest =
        links.stream().mapToDouble(link -> Math.max(link.before(), link.after())).max().orElse(1);
    double lightest =
        links.stream().mapToDouble(link -> Math.max(link.before(), link.after())).min().orElse(1);
    double widest = Math.min(WIDEST, 1.6 * Math.sqrt(heaviest / lightest));
    List<Pen> pens = new ArrayList<>();
    for (LinkShift link : links) {
      double share = weight.applyAsDouble(link) / heaviest;
      boolean rose = link.after() > MOVED * link.before();
      boolean fell = link.before() > MOVED * link.after();
      int ink = later && rose ? Ink.RISE : later && fell ? Ink.LINE : Ink.BEFORE;
      pens.add(
          share > 0
              ? new Pen(ink, Math.max(0.8, widest * Math.sqrt(share)), true)
              : new Pen(later ? Ink.tint(Ink.LINE, 0.25) : Sketch.NONE, 0.8, false));
    }
    return pens;
  }

  /** A grey bar for before and a coloured one for after, on one scale or each row on its own. */
  private static Sketch bars(List<LevelShift> rows, boolean oneScale) {
    double left = 12 + widest(rows, row -> Sketch.widthOf(name(row)));
    double longest = widest(rows, NetworkTiles::greater);
    Sketch sketch =
        new Sketch(
            left + BAR + 8 + widest(rows, row -> Sketch.widthOf(figures(row))), ROW * rows.size());
    for (int i = 0; i < rows.size(); i++) {
      LevelShift row = rows.get(i);
      double y = ROW * (i + 0.5);
      double full = Math.max(Double.MIN_NORMAL, oneScale ? longest : greater(row));
      int ink = row.after() > row.before() ? Ink.RISE : Ink.LINE;
      sketch.text(left - 8, y, name(row), Anchor.END, Ink.TEXT);
      sketch.add(
          new Sketch.Box(left, y - 8, BAR * row.before() / full, 7, 0, Ink.BEFORE, Sketch.NONE));
      sketch.add(new Sketch.Box(left, y, BAR * row.after() / full, 7, 0, ink, Sketch.NONE));
      sketch.text(left + BAR + 8, y, figures(row), Anchor.START, Ink.TEXT);
    }
    return sketch;
  }

  private static double widest(List<LevelShift> rows, ToDoubleFunction<LevelShift> width) {
    return rows.stream().mapToDouble(width).max().orElse(0);
  }

  private static double greater(LevelShift row) {
    return Math.max(row.before(), row.after());
  }

  private static String name(LevelShift row) {
    return Wording.clip(row.measure(), LONGEST_NAME);
  }

  private static String figures(LevelShift row) {
    return Wording.number(row.before()) + " → " + Wording.number(row.after());
  }
}
