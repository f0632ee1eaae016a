package benchmark;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.state.SeededRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Real networks from the reference data as snapshots, silent ones included, with known events. */
public final class RealNetworks {
  private RealNetworks() {}

  /** A sequence of snapshots. An event's index is that of the snapshot it falls in, from 1. */
  public record Network(String name, List<Graph> snapshots, List<KnownChange> events) {
    /** The same snapshots in random order under the old order's times: a stream with no change. */
    public List<Graph> shuffled(long seed) {
      List<Graph> shuffled = new ArrayList<>(snapshots);
      Collections.shuffle(shuffled, new Random(SeededRandom.mix(seed)));
      for (int s = 0; s < shuffled.size(); s++) {
        shuffled.set(s, shuffled.get(s).at(snapshots.get(s).time()));
      }
      return shuffled;
    }

    /** The snapshot, from 1, that covers an instant such as {@code 2001-12-02T00:00:00Z}. */
    public int indexAt(String instant) {
      long seconds = Instant.parse(instant).getEpochSecond();
      return (int) snapshots.stream().filter(snapshot -> time(snapshot).value() <= seconds).count();
    }

    /** When the snapshot with this index, from 1, begins. */
    public Time timeOf(long index) {
      return time(snapshots.get((int) index - 1));
    }

    private Network with(String instant, String event) {
      List<KnownChange> more = new ArrayList<>(events);
      more.add(new KnownChange(indexAt(instant), event));
      return new Network(name, snapshots, List.copyOf(more));
    }

    private static Time time(Graph snapshot) {
      return Objects.requireNonNull(snapshot.time());
    }
  }

  /** Enron, the Senate, the school and the Levant. */
  public static List<Network> all() {
    return List.of(enron(), senate(), school(), levant());
  }

  /** E-mail by day, directed and without loops; the events are Monnig and Meyer's. */
  public static Network enron() {
    EdgeFileSettings settings = daily("2,3,1").from("2000-01-03").dropLoops(true);
    settings.events(file("enron-events.tsv"));
    GraphSource source = EdgeFiles.open(file("execs.email.linesnum.txt.gz"), settings);
    return new Network("Enron", source.toList(), List.copyOf(source.knownChanges()));
  }

  /** Co-sponsorship in the 97th to 108th Congress; the events are those in the code of LAD. */
  public static Network senate() {
    EdgeFileSettings settings = new EdgeFileSettings().columns("2,3,1").width("1");
    return new Network(
        "Senate",
        EdgeFiles.read(file("LegisEdgelist.txt.gz"), settings),
        List.of(new KnownChange(4, "100th Congress"), new KnownChange(8, "104th Congress")));
  }

  /** Contacts in a primary school's first day, by five minutes; the events are model-labelled. */
  public static Network school() {
    EdgeFileSettings settings = new EdgeFileSettings().columns("2,3,1").width("300");
    settings.to("2009-10-01");
    return new Network("School", EdgeFiles.read(file("Primary_School.csv.gz"), settings), List.of())
        .with("2009-10-01T10:30:00Z", "morning break")
        .with("2009-10-01T12:00:00Z", "lunch begins")
        .with("2009-10-01T14:00:00Z", "lunch ends")
        .with("2009-10-01T15:30:00Z", "afternoon break");
  }

  /**
   * Political events by day, with actors cut to their country and codes to their class. The events
   * are those that the KARMA paper names; their exact days are model-labelled.
   */
  public static Network levant() {
    EdgeFileSettings settings = daily("source,target,date,code").to("2009-07-31");
    return new Network("Levant", coarse("levant-cameo.tsv.gz", settings), List.of())
        .with("1991-01-17T00:00:00Z", "Gulf War")
        .with("1991-04-06T00:00:00Z", "Gulf War cease-fire")
        .with("2000-09-28T00:00:00Z", "Second Intifada")
        .with("2001-10-07T00:00:00Z", "invasion of Afghanistan")
        .with("2006-07-12T00:00:00Z", "Lebanon War");
  }

  /** Political events in the Gulf by day, cut as those of the Levant are. No events are listed. */
  public static Network gulf() {
    return new Network(
        "Gulf", coarse("Gulf.dat.gz", daily("2,3,1,4").timeFormat("yyMMdd")), List.of());
  }

  private static List<Graph> coarse(String name, EdgeFileSettings settings) {
    List<Graph> snapshots = new ArrayList<>();
    for (Graph day : EdgeFiles.read(file(name), settings)) {
      GraphBuilder builder = Graph.builder(day.kind());
      for (int e = 0; e < day.edgeCount(); e++) {
        builder.addEdge(
            cut(day.vertexLabel(day.source(e)), 3),
            cut(day.vertexLabel(day.target(e)), 3),
            cut(day.edgeLabel(e), 2));
      }
      snapshots.add(builder.build().at(day.time()));
    }
    return snapshots;
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(length, text.length())).intern();
  }

  private static EdgeFileSettings daily(String columns) {
    return new EdgeFileSettings().columns(columns).width("1d").directed(true);
  }

  private static String file(String name) {
    return Measure.data("edges/" + name).toString();
  }
}
