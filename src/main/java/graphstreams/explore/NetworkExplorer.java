package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.ShellWords;
import graphstreams.drift.Detector;
import graphstreams.drift.VertexTable;
import graphstreams.drift.blocks.BlockShiftDetector;
import graphstreams.drift.pulse.NetworkPulseDetector;
import graphstreams.graph.Graph;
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
import graphstreams.run.ScoringRecord;
import graphstreams.run.VertexFile;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Explores a network: its rhythm, events and drifts, incidents, groups, and recurring links. */
@Internal
public final class NetworkExplorer {
  private static final String SNAPSHOT = "snapshot";
  private static final String EVENTS = "volume, rhythm and events";
  private static final String GROUPS = "the groups";
  private static final String INCIDENTS = "incidents";

  private static final String BY_ORDER =
      "Caution: the file has no times, so the order of its rows stands in for them.";

  /** With fewer, no width gives NetworkPulse enough snapshots. */
  private static final int FEWEST_TIMES = 8;

  /** Edges in no order are sorted in memory up to this many. */
  private static final int MOST_SORTED = 1_000_000;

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
            + Digits.count(survey.edges(), "edge"));
    Origin core = edges;
    if (survey.strays() > 0) {
      core = edges.with("from", survey.first().toString()).with("to", survey.last().toString());
      span +=
          ", without "
              + Digits.count(survey.strays(), "edge")
              + " whose time is far from all others";
    }
    shop.fact("Span", span);
    boolean chosen = isAuto(width);
    String period = chosen ? survey.autoWidth() : width;

    HeldGraphs snapshots = HeldGraphs.read(core.with("width", period), shop);

    if (survey.distinctTimes() == 1) {
      return exploreOne(snapshots, "all edges have the time " + survey.first(), wishes, shop);
    }
    shop.fact(
        "Snapshots",
        snapshots.count(SNAPSHOT)
            + " of "
            + period
            + (chosen ? " (change that with -w), " : ", ")
            + snapshots.size());
    if (survey.distinctTimes() < FEWEST_TIMES) {
      shop.leaveOut(EVENTS, "the edges have only " + survey.distinctTimes() + " different times");
    } else {
      explorer.events(snapshots);
    }
    boolean sorts = !survey.isSorted() && survey.edges() <= MOST_SORTED;
    explorer.incidents(sorts ? core.byTime() : core, sorts || survey.isSorted());
    explorer.structure(snapshots);
    return shop.result(
        wishes.name(),
        "Read "
            + Digits.count(survey.edges(), "edge")
            + " from "
            + span
            + ", in "
            + snapshots.count(SNAPSHOT)
            + " of "
            + period
            + ".");
  }

  /**
   * Explores an edge list without times. One that gives each link once, or once each way, is a
   * single network, unless a width is given. In any other the rows' order is the time.
   */
  public static Exploration exploreUntimed(
      Origin edges, EdgeSurvey survey, String width, Wishes wishes, Workshop shop) {
    if (isAuto(width)) {
      HeldGraphs whole = HeldGraphs.read(edges.with("width", String.valueOf(survey.rows())), shop);
      if (2L * whole.graphs().get(0).edgeCount() >= survey.edges()) {
        return exploreOne(
            whole,
            "to take the order of the rows as the time, add -w " + survey.autoWidth(),
            wishes,
            shop);
      }
      shop.forgetReading();
    }
    shop.caution(BY_ORDER);
    return explore(edges, survey, width, wishes, shop);
  }

  /** Explores one network, which has groups but no history. */
  static Exploration exploreOne(HeldGraphs held, String advice, Wishes wishes, Workshop shop) {
    Graph network = held.graphs().get(0);
    String size =
        Digits.count(network.vertexCount())
            + " vertices and "
            + Digits.count(network.edgeCount(), "edge");
    shop.fact("Network", size);
    NetworkExplorer explorer = new NetworkExplorer(wishes, shop);
    shop.part(
        GROUPS,
        "groups",
        () -> {
          RunRecord record = explorer.monitor(new BlockShiftDetector(), "BlockShift", held);
          List<Lead> leads =
              List.of(NetworkLeads.groups(record, "The"), NetworkLeads.hubs(network));
          return new Part(
              "groups",
              "The groups",
              explorer.command("BlockShift", held),
              "",
              new Watched(record),
              leads);
        });
    shop.leaveOut("events, incidents and what recurs", "they need times; " + advice);
    return shop.result(wishes.name(), "Read one network of " + size + ".");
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

  private static boolean isAuto(String width) {
    return width.isEmpty() || width.equalsIgnoreCase("auto");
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
          List<Lead> leads = NetworkLeads.events(record, pulse);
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
        GROUPS,
        "groups",
        () -> {
          RunRecord record = monitor(new BlockShiftDetector(), "BlockShift", snapshots);
          List<Lead> leads = new ArrayList<>();
          leads.add(NetworkLeads.groups(record, "At the end the"));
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
              NetworkLeads.incidents(incidents));
        });
  }
}
