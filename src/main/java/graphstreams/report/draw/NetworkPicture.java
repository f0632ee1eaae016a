package graphstreams.report.draw;

import graphstreams.graph.Graph;
import graphstreams.report.draw.Sketch.Anchor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A network as a diagram with named vertices, or where that would be a tangle, as a name list. */
final class NetworkPicture {
  private static final int MOST_VERTICES = 40;
  private static final int MOST_EDGES = 80;
  private static final int MOST_IN_CLIQUE = 6;
  private static final int LONGEST_NAME = 16;
  private static final int LIST_WIDTH = 250;
  private static final int LIST_ROWS = 6;
  private static final double HEIGHT = 18;
  private static final double MARGIN = 3;
  private static final double LOOP = 16;
  private static final Pen PLAIN = new Pen(Ink.MUTED, 1.1, true);
  private static final Pen MARKED = new Pen(Ink.ALARM, 2.5, true);

  private final Graph graph;
  private final String[] names;
  private final double[] widths;
  private final double[] x;
  private final double[] y;
  private final double width;
  private final double height;

  /**
   * How an edge is drawn: not at all in {@link Sketch#NONE}, and without a head if it is absent.
   */
  record Pen(int ink, double width, boolean present) {}

  private NetworkPicture(Graph graph) {
    this.graph = graph;
    int n = graph.vertexCount();
    names = new String[n];
    Arrays.setAll(names, v -> Wording.clip(graph.vertexLabel(v), LONGEST_NAME));
    widths = Arrays.stream(names).mapToDouble(NetworkPicture::widthOf).toArray();
    double labels = 0;
    double top = MARGIN + HEIGHT / 2;
    for (int e = 0; e < graph.edgeCount(); e++) {
      labels = Math.max(labels, Sketch.widthOf(Wording.clip(graph.edgeLabel(e), LONGEST_NAME)));
      top = graph.source(e) == graph.target(e) ? MARGIN + HEIGHT + LOOP + MARGIN : top;
    }
    NetworkLayout layout =
        new NetworkLayout(
            graph,
            widths,
            HEIGHT,
            (graph.edgeCount() > graph.vertexCount() + 3 ? 44 : 28) + 2 * labels);
    x = layout.x;
    y = layout.y;
    double left = IntStream.range(0, n).mapToDouble(v -> x[v] - widths[v] / 2).min().orElse(0);
    double highest = Arrays.stream(y).min().orElse(0);
    for (int v = 0; v < n; v++) {
      x[v] += MARGIN + labels / 2 - left;
      y[v] += top - highest;
    }
    double right = IntStream.range(0, n).mapToDouble(v -> x[v] + widths[v] / 2).max().orElse(0);
    double lowest = Arrays.stream(y).max().orElse(0);
    width = right + MARGIN + labels / 2;
    height = lowest + HEIGHT / 2 + MARGIN;
  }

  /** The network, with its first few edges marked in the colour of an alarm. */
  static Sketch of(Graph graph, int marked) {
    boolean tangle =
        graph.vertexCount() > (graph.kind() == Graph.Kind.CLIQUE ? MOST_IN_CLIQUE : MOST_VERTICES)
            || graph.edgeCount() > MOST_EDGES;
    return tangle ? list(graph) : new NetworkPicture(graph).draw(e -> e < marked ? MARKED : PLAIN);
  }

  /** A small network several times in the same places, each time with a pen for each edge. */
  static List<Sketch> versions(Graph graph, List<List<Pen>> pens) {
    NetworkPicture picture = new NetworkPicture(graph);
    return pens.stream().map(version -> picture.draw(version::get)).toList();
  }

  /** Whether the picture shortens a label. A clique's edges have none, and may be millions. */
  static boolean cutsNames(Graph graph) {
    int edges = graph.kind() == Graph.Kind.CLIQUE ? 0 : graph.edgeCount();
    return Stream.concat(
            IntStream.range(0, graph.vertexCount()).mapToObj(graph::vertexLabel),
            IntStream.range(0, edges).mapToObj(graph::edgeLabel))
        .anyMatch(label -> label.length() > LONGEST_NAME);
  }

  private Sketch draw(IntFunction<Pen> pens) {
    Sketch sketch = new Sketch(width, height);
    Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();
    for (int e = graph.edgeCount() - 1; e >= 0; e--) {
      int a = graph.source(e);
      int b = graph.target(e);
      if (pens.apply(e).ink != Sketch.NONE) {
        edge(sketch, a, b, pens.apply(e));
      }
      if (!graph.edgeLabel(e).isEmpty()) {
        List<Integer> ends = graph.isDirected() || a < b ? List.of(a, b) : List.of(b, a);
        labels.computeIfAbsent(ends, key -> new ArrayList<>()).add(0, graph.edgeLabel(e));
      }
    }
    labels.forEach(
        (ends, texts) -> {
          boolean hasTwin = labels.containsKey(List.of(ends.get(1), ends.get(0)));
          label(sketch, ends.get(0), ends.get(1), String.join(", ", texts), hasTwin ? 0.7 : 0.5);
        });
    for (int v = 0; v < names.length; v++) {
      vertex(sketch, x[v], y[v], names[v]);
    }
    return sketch;
  }

  private void edge(Sketch sketch, int a, int b, Pen pen) {
    int ink = pen.ink;
    if (a == b) {
      sketch.add(
          new Sketch.Box(x[a] - LOOP / 2, y[a] - LOOP - 4, LOOP, LOOP, LOOP / 2, Sketch.NONE, ink));
      return;
    }
    if (!graph.isDirected() || !pen.present) {
      sketch.add(new Sketch.Line(x[a], y[a], x[b], y[b], ink, pen.width));
      return;
    }
    double length = Math.hypot(x[b] - x[a], y[b] - y[a]);
    double dx = (x[b] - x[a]) / length;
    double dy = (y[b] - y[a]) / length;
    double half = 2.5 + pen.width / 2;
    // The two directions of a pair keep to their own sides, so that neither hides the other.
    double aside = hasReverse(a, b) ? 1 + pen.width / 2 : 0;
    double tipX = x[b] - covered(b, a) * length * dx - aside * dy;
    double tipY = y[b] - covered(b, a) * length * dy + aside * dx;
    double baseX = tipX - (4 + half) * dx;
    double baseY = tipY - (4 + half) * dy;
    sketch.add(new Sketch.Line(x[a] - aside * dy, y[a] + aside * dx, baseX, baseY, ink, pen.width));
    sketch.add(
        new Sketch.Triangle(
            tipX,
            tipY,
            baseX - half * dy,
            baseY + half * dx,
            baseX + half * dy,
            baseY - half * dx,
            ink));
  }

  private boolean hasReverse(int a, int b) {
    return IntStream.range(0, graph.edgeCount())
        .anyMatch(e -> graph.source(e) == b && graph.target(e) == a);
  }

  /** The share of the way to another vertex that this one's box hides. */
  private double covered(int v, int other) {
    return Math.min(widths[v] / Math.abs(x[other] - x[v]), HEIGHT / Math.abs(y[other] - y[v])) / 2;
  }

  /** Writes on an edge, at this share of its visible part. */
  private void label(Sketch sketch, int a, int b, String label, double share) {
    double along = a == b ? 0 : covered(a, b) + share * (1 - covered(a, b) - covered(b, a));
    String text = Wording.clip(label, LONGEST_NAME);
    double width = Sketch.widthOf(text) + 2;
    double atX = x[a] + along * (x[b] - x[a]);
    double atY = a == b ? y[a] - LOOP - HEIGHT / 2 - MARGIN : y[a] + along * (y[b] - y[a]);
    sketch.add(new Sketch.Box(atX - width / 2, atY - 6, width, 12, 0, Ink.WHITE, Sketch.NONE));
    sketch.text(atX, atY, text, Anchor.MIDDLE, Ink.MUTED);
  }

  private static Sketch list(Graph graph) {
    int n = graph.vertexCount();
    double step = HEIGHT + MARGIN;
    Sketch rows = new Sketch(0, 0);
    double left = 1;
    int row = 1;
    int shown = 0;
    for (String label : IntStream.range(0, n).mapToObj(graph::vertexLabel).sorted().toList()) {
      String name = Wording.clip(label, LONGEST_NAME);
      if (left + widthOf(name) >= LIST_WIDTH) {
        left = 1;
        if (++row > LIST_ROWS) {
          rows.text(1, (row + 0.5) * step, more(n - shown), Anchor.START, Ink.MUTED);
          break;
        }
      }
      vertex(rows, left + widthOf(name) / 2, (row + 0.5) * step, name);
      left += widthOf(name) + MARGIN;
      shown++;
    }
    Sketch sketch = new Sketch(LIST_WIDTH, (row + 1) * step);
    String size =
        graph.kind() == Graph.Kind.CLIQUE
            ? " members, all joined"
            : " vertices, " + Wording.number(graph.edgeCount()) + " edges";
    sketch.text(1, step / 2, Wording.number(n) + size, Anchor.START, Ink.TEXT);
    rows.marks.forEach(sketch::add);
    return sketch;
  }

  private static String more(int count) {
    return "and " + Wording.number(count) + " more";
  }

  private static void vertex(Sketch sketch, double x, double y, String name) {
    double width = widthOf(name);
    sketch.add(new Sketch.Box(x - width / 2, y - HEIGHT / 2, width, HEIGHT, 5, Ink.PALE, Ink.LINE));
    sketch.text(x, y, name, Anchor.MIDDLE, Ink.TEXT);
  }

  private static double widthOf(String name) {
    return Math.max(HEIGHT, Sketch.widthOf(name) + 8);
  }
}
