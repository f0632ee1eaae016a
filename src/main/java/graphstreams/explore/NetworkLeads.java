package graphstreams.explore;

import graphstreams.drift.Change;
import graphstreams.drift.pulse.NetworkPulseDetector;
import graphstreams.graph.Graph;
import graphstreams.report.Exploration.Lead;
import graphstreams.report.Exploration.Rank;
import graphstreams.run.Incidents;
import graphstreams.run.RunRecord;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts what was found in a network into the sentences that lead a report. */
final class NetworkLeads {
  private static final int HUBS = 5;

  /** So many alarms of a strength are expected in a steady stream, so two in five have one. */
  private static final double OFTEN = 0.5;

  private NetworkLeads() {}

  /** The strongest alarms, and the rhythm. */
  static List<Lead> events(RunRecord record, NetworkPulseDetector pulse) {
    long snapshots = record.status().graphs();
    Predicate<Change> isCutShort = alarm -> pulse.endsQuietly() && alarm.start() == snapshots;
    List<Lead> leads = new ArrayList<>();
    for (Lead lead :
        Leads.ofAlarms(
            record,
            3,
            Rank.STRONG,
            "snapshot",
            "",
            alarm -> isCutShort.test(alarm) ? 0 : alarm.score())) {
      if (lead.subject() instanceof Change alarm && isCutShort.test(alarm)) {
        leads.add(
            new Lead(
                Rank.PLAIN, lead.text() + " The data may simply end within this snapshot.", alarm));
      } else if (lead.subject() instanceof Change alarm
          && snapshots * StrictMath.pow(10, -alarm.score()) >= OFTEN) {
        String doubt =
            " Chance alone often gives one as strong in "
                + Digits.count(snapshots, "snapshot")
                + ".";
        leads.add(new Lead(lead.rank(), lead.text() + doubt, alarm));
      } else {
        leads.add(lead);
      }
    }
    if (record.untested() == null) {
      leads.add(new Lead(pulse.hasRhythm() ? Rank.PLAIN : Rank.NOTHING, pulse.rhythm(), null));
    }
    return leads;
  }

  /** The latest groups, in a sentence that starts with these words. */
  static Lead groups(RunRecord record, String start) {
    LongSummaryStatistics sizes =
        record.tables().stream()
            .filter(table -> table.name().equals("groups"))
            .flatMap(
                table -> table.rows().stream().map(row -> row.get(table.columns().indexOf("size"))))
            .mapToLong(size -> ((Number) size).longValue())
            .summaryStatistics();
    if (sizes.getCount() < 2) {
      return new Lead(
          Rank.NOTHING,
          start
              + " vertices fall into no clear groups by their links; weights are not used for this.",
          null);
    }
    String range = sizes.getMin() == sizes.getMax() ? "" : Digits.count(sizes.getMin()) + " to ";
    return new Lead(
        Rank.PLAIN,
        start
            + " vertices fall into "
            + sizes.getCount()
            + " groups that connect alike, with "
            + range
            + Digits.count(sizes.getMax(), "member")
            + " each.",
        null);
  }

  /** The vertices with the most edges. */
  static Lead hubs(Graph network) {
    int[] degrees = new int[network.vertexCount()];
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      degrees[network.source(edge)]++;
      degrees[network.target(edge)] += network.source(edge) == network.target(edge) ? 0 : 1;
    }
    String hubs =
        IntStream.range(0, degrees.length)
            .boxed()
            .sorted(Comparator.comparingInt(vertex -> -degrees[vertex]))
            .limit(HUBS)
            .map(
                vertex ->
                    network.vertexLabel(vertex)
                        + " ("
                        + Digits.count(degrees[vertex], "edge")
                        + ")")
            .collect(Collectors.joining(", "));
    return new Lead(Rank.PLAIN, "The best connected vertices are " + hubs + ".", null);
  }

  static List<Lead> incidents(Incidents incidents) {
    List<Lead> leads =
        incidents.headlines(3).stream()
            .map(
                incident ->
                    new Lead(
                        Rank.STRONG,
                        Incidents.title(incident) + ": " + Leads.brief(incident.description()),
                        incident))
            .toList();
    return leads.isEmpty()
        ? List.of(
            new Lead(
                Rank.NOTHING,
                "EdgeSurprise found no incident beyond what steady traffic gives.",
                null))
        : leads;
  }
}
