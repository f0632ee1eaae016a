package graphstreams.outlier.surprise;

import graphstreams.outlier.Incident.Kind;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The kind of an incident, by the first rule that fits.
 *
 * @param kind that kind
 * @param core the pairs that give it that kind, the heaviest first
 * @param hub the vertex at the centre of a fan, and otherwise empty
 */
record IncidentShape(Kind kind, List<OddPair> core, String hub) {
  private static final int FLOOD_EDGES = 8;
  private static final int FAN_PAIRS = 5;
  private static final int BLOCK_SIDE = 3;

  /** Its pairs, the heaviest first. */
  static List<OddPair> ranked(OpenIncident incident) {
    return incident.pairs.values().stream()
        .sorted(Comparator.comparingDouble(pair -> -pair.weight))
        .toList();
  }

  static IncidentShape of(List<OddPair> pairs, long edges, boolean directed) {
    if (pairs.size() < FAN_PAIRS && edges < FLOOD_EDGES) {
      return new IncidentShape(Kind.NEW_LINK, pairs, "");
    }
    Map<String, Integer> out = new HashMap<>();
    Map<String, Integer> in = directed ? new HashMap<>() : out;
    for (OddPair pair : pairs) {
      if (pair.edges >= FLOOD_EDGES && 2 * pair.edges > edges) {
        return new IncidentShape(Kind.FLOOD, List.of(pair), "");
      }
      out.merge(pair.source, 1, Integer::sum);
      in.merge(pair.target, 1, Integer::sum);
    }
    // Without directions, two pairs at each vertex would make a mere ring a block.
    int least = directed ? 2 : 3;
    List<OddPair> block =
        those(
            pairs,
            pair ->
                out.getOrDefault(pair.source, 0) >= least
                    && in.getOrDefault(pair.target, 0) >= least);
    long sources = countFrom(least, out.values());
    long targets = countFrom(least, in.values());
    long possible = directed ? sources * targets : sources * (sources - 1) / 2;
    if (Math.min(sources, targets) >= BLOCK_SIDE + (directed ? 0 : 1)
        && 2 * block.size() > pairs.size()
        && 3L * block.size() >= possible) {
      return new IncidentShape(Kind.DENSE_BLOCK, block, "");
    }
    for (Kind kind : List.of(Kind.FAN_OUT, Kind.FAN_IN)) {
      var busiest =
          (kind == Kind.FAN_OUT ? out : in)
              .entrySet().stream()
                  .max(
                      Map.Entry.<String, Integer>comparingByValue()
                          .thenComparing(Map.Entry.comparingByKey()))
                  .orElseThrow();
      if (busiest.getValue() >= FAN_PAIRS && 2 * busiest.getValue() > pairs.size()) {
        String hub = busiest.getKey();
        Predicate<OddPair> from = pair -> pair.source.equals(hub);
        Predicate<OddPair> to = pair -> pair.target.equals(hub);
        Predicate<OddPair> spoke = !directed ? from.or(to) : kind == Kind.FAN_OUT ? from : to;
        return new IncidentShape(kind, those(pairs, spoke), hub);
      }
    }
    return new IncidentShape(Kind.GROUP, pairs, "");
  }

  private static List<OddPair> those(List<OddPair> pairs, Predicate<OddPair> wanted) {
    return pairs.stream().filter(wanted).toList();
  }

  private static long countFrom(int least, Collection<Integer> degrees) {
    return degrees.stream().filter(degree -> degree >= least).count();
  }
}
