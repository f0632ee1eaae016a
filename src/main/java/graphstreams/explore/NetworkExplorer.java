package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.ShellWords;
import graphstreams.drift.Detector;
import graphstreams.drift.VertexTable;
import graphstreams.drift.blocks.BlockShiftDetector;
import graphstreams.drift.pulse.NetworkPulseDetector;
import graphstreams.graph.Time;
import graphstreams.io.edges.EdgeSurvey;
import graphstreams.outlier.Incident;
import graphstreams.outlier.surprise.SurpriseSettings;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Lead;
import graphstreams.report.Exploration.Part;
import graphstreams.report.Exploration.Rank;
import graphstreams.report.Exploration.Scored;
import graphstreams.report.Exploration.Watched;
import graphstreams.report.draw.Wording;
import graphstreams.run.Incidents;
import graphstreams.run.RunRecord;
import graphstreams.run.RunText;
import graphstreams.run.ScoringRecord;
import graphstreams.run.VertexFile;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explores a network: its rhythm, events and drifts, incidents, groups, and recurring links. */
@Internal
public final class NetworkExplorer {
  private static final String SNAPSHOT = "snapshot";
  private static final String EVENTS = "volume, rhythm and events";
  private static final String INCIDENTS = "incidents";

  private final Wishes wishes;
  private final Workshop shop;
  private final @Nullable VertexTable names;

  private NetworkExplorer(Wishes wishes, Workshop shop) {
    this.wishes = wishes;
    this.shop = shop;
    names = wishes.vertexFile().isEmpty() ? null : VertexFile.read(wishes.vertexFile());
  }

  /**
   * Explores a timestamped edge list.
   *
   * @param edges its single edges
   * @param width the width of a snapshot; empty or {@code auto} for the survey's choice
   */
  public static Exploration explore(
      Origin edges, EdgeSurvey survey, String width, Wishes wishes, Workshop shop) {
    NetworkExplorer explorer = new NetworkExplorer(wishes, shop);
    String span = toTheSecond(survey.first()) + " to " + toTheSecond(survey.last());
    shop.fact(
        "Rows",
        Digits.count(survey.rows())
            + " read, "
            + Digits.count(survey.skippedRows())
            + " skipped, giving "
            + RunText.count(survey.edges(), "edge"));
    Origin core = edges;
    if (survey.strays() > 0) {
      core = edges.with("from", survey.first().toString()).with("to", survey.last().toString());
      span +=
          ", without "
              + RunText.count(survey.strays(), "edge")
              + " whose time is far from all others";
    }
    shop.fact("Span", span);
    boolean chosen = width.isEmpty() || width.equalsIgnoreCase("auto");
    String period = chosen ? survey.autoWidth() : width;

    HeldGraphs snapshots = HeldGraphs.read(core.with("width", period), shop);

    shop.fact(
        "Snapshots",
        snapshots.count(SNAPSHOT)
            + " of "
            + period
            + (chosen ? " (change that with -w), " : ", ")
            + snapshots.size());
    explorer.events(snapshots);
    explorer.incidents(core, survey.isSorted());
    explorer.structure(snapshots);
    return shop.result(
        wishes.name(),
        "Read "
            + RunText.count(survey.edges(), "edge")
            + " from "
            + span
            + ", in "
            + snapshots.count(SNAPSHOT)
            + " of "
            + period
            + ".");
  }

  /** Explores a stream of snapshots. */
  public static Exploration explore(Origin snapshots, Wishes wishes, Workshop shop) {
    return explore(HeldGraphs.read(snapshots, shop), wishes, shop);
  }

  /** Explores a stream that comes as snapshots or as single edges, and cannot be cut otherwise. */
  static Exploration explore(HeldGraphs held, Wishes wishes, Workshop shop) {
    NetworkExplorer explorer = new NetworkExplorer(wishes, shop);
    if (held.areEdges()) {
      shop.fact("Edges", held.count("edge"));
      shop.leaveOut(
          EVENTS,
          "they need snapshots; save the stream with WriteGraphStream -o edges.csv, and explore that");
      explorer.incidents(held.origin(), true);
      return shop.result(wishes.name(), "Read " + held.count("edge") + ".");
    }
    shop.fact("Snapshots", held.count(SNAPSHOT) + ", " + held.size());
    explorer.events(held);
    shop.leaveOut(
        INCIDENTS, "they need single edges with their times, and the input has whole snapshots");
    explorer.structure(held);
    return shop.result(wishes.name(), "Read " + held.count(SNAPSHOT) + " of one network.");
  }

  private static String toTheSecond(Time time) {
    return Wording.time(time.calendar() ? Time.epochSeconds(Math.floor(time.value())) : time);
  }

  private void events(HeldGraphs snapshots) {
    shop.part(
        EVENTS,
        "",
        () -> {
          NetworkPulseDetector pulse = new NetworkPulseDetector();
          RunRecord record = monitor(pulse, "NetworkPulse", snapshots);
          List<Lead> leads = new ArrayList<>(Leads.ofAlarms(record, 3, Rank.STRONG, SNAPSHOT, ""));
          if (record.untested() == null) {
            leads.add(
                new Lead(
                    pulse.rhythm().startsWith("No ") ? Rank.NOTHING : Rank.PLAIN,
                    pulse.rhythm(),
                    null));
          }
          return new Part(
              "events",
              "Volume, rhythm and events",
              command("NetworkPulse", snapshots),
              "",
              new Watched(record),
              leads);
        });
  }

  private void structure(HeldGraphs snapshots) {
    shop.part(
        "the groups",
        "groups",
        () -> {
          RunRecord record = monitor(new BlockShiftDetector(), "BlockShift", snapshots);
          List<Lead> leads = new ArrayList<>();
          groupsAtTheEnd(record).ifPresent(leads::add);
          leads.addAll(Leads.ofAlarms(record, 1, Rank.STRONG, SNAPSHOT, " of the groups"));
          return new Part(
              "groups",
              "The groups, and how they changed",
              command("BlockShift", snapshots),
              "",
              new Watched(record),
              leads);
        });
    shop.part("the links that recur together", "", () -> Recurrence.ofLinks(snapshots, shop));
  }

  private static Optional<Lead> groupsAtTheEnd(RunRecord record) {
    return record.tables().stream()
        .filter(table -> table.name().equals("groups") && table.rows().size() > 1)
        .findAny()
        .map(
            groups -> {
              int size = groups.columns().indexOf("size");
              LongSummaryStatistics sizes =
                  groups.rows().stream()
                      .mapToLong(row -> ((Number) row.get(size)).longValue())
                      .summaryStatistics();
              String range =
                  sizes.getMin() == sizes.getMax() ? "" : Digits.count(sizes.getMin()) + " to ";
              return new Lead(
                  Rank.PLAIN,
                  "At the end the vertices fall into "
                      + sizes.getCount()
                      + " groups that connect alike, with "
                      + range
                      + RunText.count(sizes.getMax(), "member")
                      + ".",
                  null);
            });
  }

  private RunRecord monitor(Detector detector, String name, HeldGraphs snapshots) {
    return shop.monitor(
        detector,
        name,
        snapshots.open(),
        job -> {
          if (names != null) {
            job.showVertices(names, null);
          }
        });
  }

  private String command(String detector, HeldGraphs snapshots) {
    return "MonitorGraphStream "
        + snapshots.origin().words()
        + " -l "
        + detector
        + (names == null ? "" : " -vertices " + ShellWords.quoted(wishes.vertexFile()));
  }

  private void incidents(Origin edges, boolean sorted) {
    shop.part(
        INCIDENTS,
        "",
        () -> {
          ScoringRecord record = shop.score(SurpriseSettings.DEFAULT.newScorer(), edges);
          Incidents all = Objects.requireNonNull(record.incidents());
          // Steady traffic has slight incidents too, so those are counted and not shown.
          Incidents incidents =
              new Incidents(
                  all.counts(),
                  all.heaviest().stream()
                      .filter(incident -> incident.weight() >= Incident.SLIGHT)
                      .toList());
          String caution =
              sorted
                  ? ""
                  : "The rows are not in the order of their times, and edges are scored as they come.";
          return new Part(
              INCIDENTS,
              "Incidents",
              "ScoreGraphOutliers " + edges.words() + " -l EdgeSurprise -scores none",
              caution,
              new Scored(record, incidents),
              incidentLeads(incidents));
        });
  }

  private static List<Lead> incidentLeads(Incidents incidents) {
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
