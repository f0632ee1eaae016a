package graphstreams.drift.pulse;

import graphstreams.graph.Graph;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The latest snapshots of the network, and the history of each {@link View} of it. */
final class Views implements Stateful {
  final Intake intake = new Intake();

  private final Function<View, Trace> values = Trace.forEachView(0);
  private final Function<View, Trace> gaps = Trace.forEachView(0);
  private final Likeness who = new Likeness();
  private final Likeness links = new Likeness();
  private List<Snapshot> recent = new ArrayList<>();
  private boolean hadTriangle;

  /** These describe the latest snapshot while it is tested, and are not saved. */
  private int linkCount;

  private double wedges;
  private double unit;
  private int[] groupShares = {};

  void add(Graph graph) {
    long t = intake.read();
    while (recent.size() >= Likeness.WINDOW && t - recent.get(0).t > Overlap.NOVELTY_SPAN) {
      recent.remove(0);
    }
    intake.keepOnly(recent);
    Snapshot now = intake.take(graph);
    Map<View, Double> x = new EnumMap<>(View.class);
    linkCount = now == null ? 0 : now.links.size();
    wedges = 1;
    if (now != null) {
      measure(now, x);
      recent.add(now);
    }
    for (View view : View.ALL) {
      of(view).add(x.getOrDefault(view, view.isVolume() ? 0 : Double.NaN));
    }
    gapsOf(View.WHO).add(now == null ? Double.NaN : who.gap());
    gapsOf(View.LINKS).add(now == null ? Double.NaN : links.gap());
    unit = recent.stream().mapToDouble(snapshot -> snapshot.lightest).min().orElse(1);
  }

  private void measure(Snapshot now, Map<View, Double> x) {
    Overlap overlap = new Overlap(now, recent, intake.numbers());
    Triangles triangles = new Triangles(now, overlap.usual, intake.numbers());
    wedges = triangles.wedges;
    hadTriangle |= triangles.clustering() > 0;
    who.add(overlap.who);
    links.add(overlap.links);
    x.put(View.EDGES, Math.sqrt(linkCount));
    x.put(View.VERTICES, Math.sqrt(now.vertices.length));
    x.put(View.WEIGHT, Math.sqrt(now.weight));
    x.put(View.CLUSTERING, Math.sqrt(triangles.clustering()));
    if (now.t > 0) {
      x.put(View.NOVELTY, StrictMath.asin(Math.sqrt((double) overlap.newLinks / linkCount)));
    }
    if (!recent.isEmpty()) {
      x.put(View.WHO, who.distance());
      x.put(View.LINKS, links.distance());
      x.put(View.LINK_BURST, overlap.linkBurst);
      x.put(View.STRENGTH, overlap.strength);
      x.put(View.DEGREE, overlap.degree);
      x.put(View.NEW_GROUP, Math.sqrt((double) freshCycles(now, overlap, triangles)));
    }
  }

  private long freshCycles(Snapshot now, Overlap overlap, Triangles triangles) {
    if (hadTriangle) {
      groupShares = triangles.freshAt;
      return triangles.fresh();
    }
    Squares squares = new Squares(now.links, overlap.usual, intake.numbers());
    groupShares = squares.perLink();
    return squares.count();
  }

  /** Whether no snapshot has had a triangle, so that {@link View#NEW_GROUP} counts squares. */
  boolean seemsBipartite() {
    return !hadTriangle;
  }

  /** The latest snapshot's place in the stream, from 0. */
  long latest() {
    return intake.read() - 1;
  }

  /** The kept snapshots with links, oldest first. */
  List<Snapshot> recent() {
    return recent;
  }

  /** Whether the latest snapshot's fresh cycles are a group's, and not mostly one vertex's. */
  boolean hasNewGroup() {
    long corners = IntStream.of(groupShares).asLongStream().sum();
    return 4L * IntStream.of(groupShares).max().orElse(0) < corners;
  }

  /** For each vertex number, its part in {@link View#NEW_GROUP} of the latest snapshot. */
  int[] groupShares() {
    return groupShares;
  }

  Trace of(View view) {
    return values.apply(view);
  }

  /** The history of {@link Likeness#gap()} for {@link View#WHO} or {@link View#LINKS}. */
  Trace gapsOf(View view) {
    return gaps.apply(view);
  }

  Likeness likeness(View view) {
    return view == View.WHO ? who : links;
  }

  /**
   * The noise that counting alone puts into a view of the latest snapshot. The lightest recent link
   * stands for one count, so the unit of the weights does not matter.
   */
  double floor(View view) {
    return switch (view) {
      case EDGES, VERTICES, NEW_GROUP -> 0.5;
      case WEIGHT -> 0.5 * Math.sqrt(unit);
      case CLUSTERING -> 0.5 * Math.sqrt(3 / wedges);
      case WHO, LINKS, NOVELTY -> 0.3 / Math.sqrt(Math.max(1, linkCount));
      case LINK_BURST, STRENGTH -> 0.25 * Math.sqrt(unit);
      case DEGREE -> 0.25;
    };
  }

  private List<Stateful> parts() {
    List<Stateful> parts = new ArrayList<>(List.of(intake, who, links));
    View.ALL.forEach(view -> parts.add(of(view)));
    parts.addAll(List.of(gapsOf(View.WHO), gapsOf(View.LINKS)));
    return parts;
  }

  @Override
  public void save(StateWriter out) {
    parts().forEach(part -> part.save(out));
    out.writeList(
        recent,
        snapshot -> {
          out.writeLong(snapshot.t);
          snapshot.links.save(out);
        });
    out.writeBoolean(hadTriangle);
  }

  @Override
  public void restore(StateReader in) {
    parts().forEach(part -> part.restore(in));
    recent = in.readList(() -> new Snapshot(in.readLong(), Links.read(in), intake.numbers()));
    hadTriangle = in.readBoolean();
  }
}
