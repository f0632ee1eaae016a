package graphstreams.report.draw;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the curves of a timeline mean, for a reader who does not know the detector. The names of the
 * measures are columns of {@code series.csv}, and too short to say it.
 */
final class Meanings {
  private static final int MOST_CURVES = 3;
  private static final String BURST = "edges that came at one time";

  /** By a detector's first measure, so that another detector's "window" is not taken for ours. */
  private static final Map<String, Map<String, String>> OF_DETECTOR =
      Map.of(
          "closed patterns",
          Map.of(
              "closed patterns", "how many subgraphs recur",
              "tracked patterns", "those being counted, also some just short of frequent",
              "window", "the graphs that the patterns are counted in"),
          "macroChange",
          Map.of(
              "macroChange", "the share of the frequent subnetworks that came or went",
              "gone", "subnetworks that ceased to be frequent",
              "born", "subnetworks that became frequent"),
          "surprise",
          Map.of(
              "surprise", "n means a chance of 1 in 10^n if nothing changed",
              "blocks", "groups of vertices that connect alike",
              "edges", "in each snapshot",
              "links", "in each snapshot; grey is the forecast",
              "weight", "the sum over the links; grey is the forecast"),
          "phi",
          Map.of(
              "phi", "how far the summaries of two snapshots in a row differ",
              "blocks", "groups of vertices that connect alike",
              "summary length", "the code length of the blocks and their links"),
          "burst size",
          Map.of(
              "burst size", BURST,
              "cusum", "the evidence for a change, gathered since the last drift",
              "butterflies per edge", "cycles of four edges within a burst"),
          "mean burst size",
          Map.of("mean burst size", "over all bursts so far", "burst size", BURST),
          "order of phases",
          Map.of(
              "order of phases", "how far the butterflies (cycles of four edges) agree",
              "order of moves", "how far their next moves agree",
              "young butterflies", "all so far that had recent targets"),
          "edges",
          Map.of("edges", "in each graph"),
          "density",
          Map.of("density", "edges for each pair of vertices"),
          "time gap",
          Map.of("time gap", "the time since the graph before"));

  /** NetworkPulse's measures that its other curves say better. */
  private static final List<String> UNDRAWN = List.of("score", "period");

  private Meanings() {}

  /** The measures that get a curve, from the top, each with its title. */
  static Map<String, String> curves(List<String> measures) {
    String first = measures.get(0);
    Map<String, String> known = OF_DETECTOR.getOrDefault(first, Map.of());
    Map<String, String> titles = new LinkedHashMap<>();
    measures.stream()
        .filter(name -> name.equals(first) || !name.equals(Timeline.THRESHOLD))
        .filter(name -> !UNDRAWN.contains(name) || !first.equals("surprise"))
        .sorted(Comparator.comparing(name -> !known.containsKey(name)))
        .limit(MOST_CURVES)
        .forEach(
            name ->
                titles.put(name, known.containsKey(name) ? name + ": " + known.get(name) : name));
    return titles;
  }
}
