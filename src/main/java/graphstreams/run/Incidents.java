package graphstreams.run;

import graphstreams.Internal;
import graphstreams.drift.Table;
import graphstreams.graph.Time;
import graphstreams.outlier.Incident;
import graphstreams.outlier.Incident.Kind;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A run's incidents so far, the open ones included, in bounded size.
 *
 * @param counts how many there are of each kind that occurred
 * @param heaviest up to {@link #MOST_OF_A_KIND} of each kind, the heaviest first
 */
@Internal
public record Incidents(Map<Kind, Long> counts, List<Incident> heaviest) {
  public static final int MOST_OF_A_KIND = 25;

  static final Comparator<Incident> HEAVIEST_FIRST =
      Comparator.comparingDouble(incident -> -incident.weight());

  private static final List<String> COLUMNS =
      List.of("start", "end", "kind", "edges", "weight", "description");

  /** Rows of {@code incidents.csv}. Without times, an incident runs from graph to graph. */
  public static Table table(List<Incident> incidents) {
    List<List<Object>> rows = new ArrayList<>();
    for (Incident incident : incidents) {
      rows.add(
          List.of(
              Objects.requireNonNullElse(incident.start(), incident.firstGraph()),
              Objects.requireNonNullElse(incident.end(), incident.lastGraph()),
              incident.kind(),
              incident.edges(),
              incident.weight(),
              incident.description()));
    }
    return new Table("incidents", COLUMNS, rows);
  }

  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * The few to show, the heaviest first. Floods outweigh all else, so each kind's heaviest has a
   * place, and the others go by the order of magnitude of their weight over their rank in the kind.
   */
  public List<Incident> headlines(int most) {
    record Ranked(Incident incident, int rank) {}
    Map<Kind, Integer> seen = new EnumMap<>(Kind.class);
    List<Ranked> ranked = new ArrayList<>();
    heaviest.forEach(
        next -> ranked.add(new Ranked(next, seen.merge(next.kind(), 1, Integer::sum))));
    return ranked.stream()
        .sorted(
            Comparator.comparing((Ranked next) -> next.rank > 1)
                .thenComparingDouble(next -> -Math.log1p(next.incident.weight()) / next.rank))
        .limit(most)
        .map(Ranked::incident)
        .sorted(HEAVIEST_FIRST)
        .toList();
  }

  /** Such as "12 incidents: 2 floods, 10 new links". */
  public String tally() {
    return total() == 0
        ? "No incident"
        : counts.entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .map(kind -> Digits.count(kind.getValue(), kind.getKey().toString()))
            .collect(Collectors.joining(", ", Digits.count(total(), "incident") + ": ", ""));
  }

  /** Its kind and when it was, such as "Flood, 1998-07-03 17:27 to 18:20 UTC". */
  public static String title(Incident incident) {
    String kind = incident.kind().toString();
    return kind.substring(0, 1).toUpperCase(Locale.ROOT)
        + kind.substring(1)
        + ", "
        + when(incident);
  }

  /** Its title and weight, and on a second line its description. */
  public static String text(Incident incident) {
    return String.format(
        Locale.ROOT,
        "%s, weight %,.1f%s:\n  %s",
        title(incident),
        incident.weight(),
        incident.weight() < Incident.SLIGHT ? " (slight)" : "",
        incident.description());
  }

  /** Its dates to the second, or its times, or without those its graphs. */
  public static String when(Incident incident) {
    Time start = incident.start();
    if (start == null) {
      return "graph "
          + span(Digits.count(incident.firstGraph()), Digits.count(incident.lastGraph()));
    }
    Time end = Objects.requireNonNullElse(incident.end(), start);
    if (!start.calendar()) {
      return "time " + span(start.toString(), end.toString());
    }
    String[] from = dayAndHour(start);
    String[] to = dayAndHour(end);
    if (from[1].equals("00:00:00") && to[1].equals("00:00:00")) {
      return span(from[0], to[0]);
    }
    int length = from[1].endsWith(":00") && to[1].endsWith(":00") ? 5 : 8;
    String first = from[1].substring(0, length);
    String last = (to[0].equals(from[0]) ? "" : to[0] + " ") + to[1].substring(0, length);
    return from[0] + " " + span(first, last) + " UTC";
  }

  private static String[] dayAndHour(Time date) {
    return Time.epochSeconds(Math.floor(date.value())).toString().split("[TZ]", -1);
  }

  private static String span(String first, String last) {
    return first.equals(last) ? first : first + " to " + last;
  }
}
