package graphstreams.run;

import graphstreams.outlier.Incident;
import graphstreams.outlier.Incident.Kind;
import graphstreams.outlier.Incident.Link;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts the closed incidents of a run, and keeps the heaviest of each kind. */
final class IncidentLog implements Stateful {
  /** A kind is stored as its place here, which the kinds promise to keep. */
  private static final List<Kind> KINDS = List.of(Kind.values());

  private long[] counts = new long[KINDS.size()];
  private final List<Incident> heaviest = new ArrayList<>();

  void add(Incident incident) {
    heaviest.add(incident);
    heaviest.sort(Incidents.HEAVIEST_FIRST);
    if (++counts[indexOf(incident.kind())] > Incidents.MOST_OF_A_KIND) {
      int lightest = heaviest.size() - 1;
      while (heaviest.get(lightest).kind() != incident.kind()) {
        lightest--;
      }
      heaviest.remove(lightest);
    }
  }

  /** The closed incidents together with these open ones, which are not kept. */
  Incidents with(List<Incident> open) {
    IncidentLog all = new IncidentLog();
    all.counts = counts.clone();
    all.heaviest.addAll(heaviest);
    open.forEach(all::add);
    Map<Kind, Long> byKind = new EnumMap<>(Kind.class);
    all.heaviest.forEach(kept -> byKind.put(kept.kind(), all.counts[indexOf(kept.kind())]));
    return new Incidents(byKind, List.copyOf(all.heaviest));
  }

  private static int indexOf(Kind kind) {
    return KINDS.indexOf(kind);
  }

  @Override
  public void save(StateWriter out) {
    out.writeLongs(counts);
    out.writeList(heaviest, incident -> write(incident, out));
  }

  @Override
  public void restore(StateReader in) {
    long[] saved = in.readLongs();
    System.arraycopy(saved, 0, counts, 0, saved.length);
    heaviest.addAll(in.readList(() -> read(in)));
  }

  private static void write(Incident incident, StateWriter out) {
    out.writeInt(indexOf(incident.kind()));
    out.writeLong(incident.firstGraph());
    out.writeLong(incident.lastGraph());
    out.writeOptional(incident.start(), out::writeTime);
    out.writeOptional(incident.end(), out::writeTime);
    out.writeLong(incident.edges());
    out.writeDouble(incident.weight());
    out.writeString(incident.description());
    out.writeBoolean(incident.directed());
    out.writeInt(incident.pairs());
    out.writeList(
        incident.links(),
        link -> {
          out.writeString(link.source());
          out.writeString(link.target());
          out.writeLong(link.edges());
        });
  }

  private static Incident read(StateReader in) {
    return new Incident(
        KINDS.get(in.readInt()),
        in.readLong(),
        in.readLong(),
        in.readOptional(in::readTime),
        in.readOptional(in::readTime),
        in.readLong(),
        in.readDouble(),
        in.readString(),
        in.readBoolean(),
        in.readInt(),
        in.readList(() -> new Link(in.readString(), in.readString(), in.readLong())));
  }
}
