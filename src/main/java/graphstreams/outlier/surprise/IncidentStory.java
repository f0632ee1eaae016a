package graphstreams.outlier.surprise;

import graphstreams.drift.VertexTable;
import graphstreams.outlier.Incident;
import graphstreams.outlier.Incident.Link;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns an incident's tallies into its record, with one sentence on who did what. */
final class IncidentStory {
  private static final int MOST_LINKS = 24;
  private static final int NAMES_SHOWN = 3;

  private final OpenIncident incident;
  private final IncidentShape shape;
  private final List<OddPair> core;
  private final long coreEdges;

  private IncidentStory(OpenIncident incident) {
    this.incident = incident;
    shape = IncidentShape.of(IncidentShape.ranked(incident), incident.edges, incident.directed);
    core = shape.core();
    coreEdges = core.stream().mapToLong(pair -> pair.edges).sum();
  }

  static Incident of(OpenIncident incident) {
    IncidentStory story = new IncidentStory(incident);
    return new Incident(
        story.shape.kind(),
        incident.firstGraph,
        incident.lastGraph,
        incident.start,
        incident.end,
        incident.edges,
        incident.weight,
        story.sentence() + story.rest() + ".",
        incident.directed,
        story.core.size(),
        story.core.stream().limit(MOST_LINKS).map(story::link).toList());
  }

  /** An undirected fan's links all start at its hub. */
  private Link link(OddPair pair) {
    return !incident.directed && pair.target.equals(shape.hub())
        ? new Link(pair.target, pair.source, pair.edges)
        : new Link(pair.source, pair.target, pair.edges);
  }

  private String sentence() {
    return switch (shape.kind()) {
      case FLOOD, NEW_LINK -> onePair(core.get(0));
      case FAN_OUT ->
          name(shape.hub())
              + (incident.directed ? " sent " + edges() + " to " : " had " + edges() + " with ")
              + spokes(incident.directed ? "target" : "partner");
      case FAN_IN -> name(shape.hub()) + " received " + edges() + " from " + spokes("source");
      case DENSE_BLOCK, GROUP -> many();
    };
  }

  private String edges() {
    return Digits.count(coreEdges, "edge");
  }

  private String onePair(OddPair pair) {
    String edges = Digits.count(pair.edges, "edge");
    return (incident.directed
            ? name(pair.source) + " sent " + edges + " to " + name(pair.target)
            : name(pair.source) + " and " + name(pair.target) + " had " + edges)
        + "; "
        + history(pair);
  }

  private static String history(OddPair pair) {
    if (pair.sourceEdges == 0 && pair.targetEdges == 0) {
      return "both were new";
    }
    if (pair.sourceEdges == 0 || pair.targetEdges == 0) {
      return name(pair.sourceEdges == 0 ? pair.source : pair.target) + " was new";
    }
    if (pair.metBefore > 0) {
      String times = pair.metBefore == 1 ? "once" : Digits.count(pair.metBefore, "time");
      return "they had met " + times + (pair.metLately ? " before" : ", but not lately");
    }
    return "they had never met%s, after %s and %s edges with others"
        .formatted(
            pair.sharesPartners ? "" : " and shared no partner",
            Digits.count(pair.sourceEdges),
            Digits.count(pair.targetEdges));
  }

  private String spokes(String noun) {
    return named(
            pair -> Stream.of(pair.source.equals(shape.hub()) ? pair.target : pair.source),
            noun + "s")
        + novelty();
  }

  private String many() {
    String who =
        incident.directed
            ? named(pair -> Stream.of(pair.source), "sources")
                + " sent "
                + edges()
                + " to "
                + named(pair -> Stream.of(pair.target), "targets")
            : named(pair -> Stream.of(pair.source, pair.target), "vertices")
                + " had "
                + edges()
                + " among them";
    return who + ", on " + Digits.count(core.size(), "pair") + novelty();
  }

  private String novelty() {
    long fresh = core.stream().filter(pair -> pair.metBefore == 0).count();
    return "; "
        + (fresh == 0
            ? "every pair had met before"
            : fresh == core.size()
                ? "no pair had met before"
                : Digits.count(fresh) + " of the pairs had never met");
  }

  /** How many vertices stand at these ends of the pairs, and the weightiest by name. */
  private String named(Function<OddPair, Stream<String>> ends, String several) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (OddPair pair : core) {
      ends.apply(pair).forEach(end -> weights.merge(name(end), pair.weight, Double::sum));
    }
    List<String> names = new ArrayList<>(weights.keySet());
    if (names.size() == 1) {
      return names.get(0);
    }
    names.sort(Comparator.comparingDouble(name -> -weights.getOrDefault(name, 0.0)));
    return Digits.count(names.size())
        + " "
        + several
        + " ("
        + String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
        + (names.size() > NAMES_SHOWN ? ", ...)" : ")");
  }

  /** What the sentence has left out, so that its figures add up to the incident's. */
  private String rest() {
    boolean one = shape.kind() == Incident.Kind.NEW_LINK;
    long others = incident.edges - (one ? core.get(0).edges : coreEdges);
    String rest = "";
    if (others > 0) {
      rest += "; with " + Digits.count(others, "more edge") + " on other pairs";
      rest += incident.hasMorePairs ? ", too many to tell apart" : "";
    }
    if (Double.isFinite(incident.amount)) {
      rest += "; total edge weight " + Digits.amount(incident.amount);
    }
    return rest;
  }

  /** A name that is a number is marked, or it would read as one of the counts beside it. */
  private static String name(String vertex) {
    return VertexTable.isNumber(vertex) ? "#" + vertex : vertex;
  }
}
