package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.outlier.Incident;
import graphstreams.outlier.Incident.Kind;
import graphstreams.outlier.Incident.Link;
import graphstreams.report.draw.Sketch.Anchor;
import graphstreams.run.Incidents;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An incident's links, with sources on the left and targets on the right, and a line's width for
 * its edges. A block or group without directions has no sides, and is drawn as a network.
 */
@Internal
public final class IncidentPicture {
  private static final int MOST_ROWS = 7;
  private static final int MOST_WITHOUT_SIDES = 14;
  private static final int LONGEST_NAME = 26;
  private static final double BOX = 18;
  private static final double ROW = 23;
  private static final double GAP = 120;

  private final List<Link> links = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private final List<String> targets = new ArrayList<>();

  private IncidentPicture(Incident incident) {
    for (Link link : incident.links()) {
      if (hasRoom(sources, link.source()) && hasRoom(targets, link.target())) {
        links.add(link);
        addOnce(sources, link.source());
        addOnce(targets, link.target());
      }
    }
  }

  /** The picture under the incident's kind and time, with its description as the caption. */
  public static Tile tile(Incident incident) {
    return new Tile(
        Incidents.title(incident), Ink.ALARM, List.of(of(incident)), incident.description());
  }

  public static Sketch of(Incident incident) {
    boolean sided = incident.directed() || incident.kind() == Kind.FAN_OUT || incident.pairs() == 1;
    return sided ? new IncidentPicture(incident).draw(incident) : network(incident);
  }

  private static Sketch network(Incident incident) {
    GraphBuilder part = Graph.builder(Graph.Kind.UNDIRECTED);
    List<String> names = new ArrayList<>();
    for (Link link : incident.links()) {
      int fresh = (names.contains(link.source()) ? 0 : 1) + (names.contains(link.target()) ? 0 : 1);
      if (names.size() + fresh <= MOST_WITHOUT_SIDES) {
        addOnce(names, link.source());
        addOnce(names, link.target());
        part.addEdge(link.source(), link.target(), "");
      }
    }
    return withRest(NetworkPicture.of(part.build(), 0), incident.pairs() - part.edgeCount());
  }

  private Sketch draw(Incident incident) {
    double left = 1 + widthOf(sources);
    double right = left + GAP;
    Sketch sketch =
        new Sketch(right + widthOf(targets) + 1, ROW * Math.max(sources.size(), targets.size()));
    Function<Link, Double> from = link -> heightOf(sources, link.source(), sketch);
    Function<Link, Double> to = link -> heightOf(targets, link.target(), sketch);
    long most = links.stream().mapToLong(Link::edges).max().orElse(1);
    double widest = Math.min(5, 1.2 + Math.log10((double) most));
    for (Link link : links) {
      double width = Math.max(1, widest * Math.sqrt((double) link.edges() / most));
      line(sketch, left, from.apply(link), right, to.apply(link), width, incident.directed());
    }
    if (most > 1 && (sources.size() == 1 || targets.size() == 1)) {
      double along = links.size() == 1 ? 0.5 : sources.size() == 1 ? 0.72 : 0.25;
      for (Link link : links) {
        double y = from.apply(link) + along * (to.apply(link) - from.apply(link));
        label(sketch, left + along * GAP, y, Wording.number(link.edges()));
      }
    }
    column(sketch, sources, 1);
    column(sketch, targets, right);
    return withRest(sketch, incident.pairs() - links.size());
  }

  private static void line(
      Sketch sketch, double x1, double y1, double x2, double y2, double width, boolean arrow) {
    double head = arrow ? 6 + width : 0;
    double length = Math.hypot(x2 - x1, y2 - y1);
    double dx = head * (x2 - x1) / length;
    double dy = head * (y2 - y1) / length;
    double x = x2 - dx;
    double y = y2 - dy;
    sketch.add(new Sketch.Line(x1, y1, x, y, Ink.ALARM, width));
    if (arrow) {
      sketch.add(
          new Sketch.Triangle(x2, y2, x - dy / 2, y + dx / 2, x + dy / 2, y - dx / 2, Ink.ALARM));
    }
  }

  private static void label(Sketch sketch, double x, double y, String text) {
    double width = Sketch.widthOf(text) + 4;
    sketch.add(new Sketch.Box(x - width / 2, y - 6, width, 12, 3, Ink.WHITE, Sketch.NONE));
    sketch.text(x, y, text, Anchor.MIDDLE, Ink.TEXT);
  }

  private static void column(Sketch sketch, List<String> names, double x) {
    double width = widthOf(names);
    for (String name : names) {
      double y = heightOf(names, name, sketch);
      sketch.add(new Sketch.Box(x, y - BOX / 2, width, BOX, 5, Ink.PALE, Ink.LINE));
      sketch.text(x + width / 2, y, Wording.clip(name, LONGEST_NAME), Anchor.MIDDLE, Ink.TEXT);
    }
  }

  private static Sketch withRest(Sketch drawn, int pairsLeftOut) {
    if (pairsLeftOut == 0) {
      return drawn;
    }
    String rest = "and " + Digits.count(pairsLeftOut, "more pair");
    Sketch sketch = new Sketch(Math.max(drawn.width, Sketch.widthOf(rest)), drawn.height + BOX);
    drawn.marks.forEach(sketch::add);
    sketch.text(sketch.width / 2.0, drawn.height + BOX / 2, rest, Anchor.MIDDLE, Ink.MUTED);
    return sketch;
  }

  private static double heightOf(List<String> names, String name, Sketch sketch) {
    return sketch.height / 2.0 + ROW * (names.indexOf(name) - (names.size() - 1) / 2.0);
  }

  private static double widthOf(List<String> names) {
    return 12
        + names.stream()
            .mapToDouble(name -> Sketch.widthOf(Wording.clip(name, LONGEST_NAME)))
            .max()
            .orElse(0);
  }

  private static boolean hasRoom(List<String> names, String name) {
    return names.size() < MOST_ROWS || names.contains(name);
  }

  private static void addOnce(List<String> names, String name) {
    if (!names.contains(name)) {
      names.add(name);
    }
  }
}
