package graphstreams.outlier.surprise;

import graphstreams.outlier.Incident;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers odd edges into incidents. A vertex points to one incident as a source and to one as a
 * target, for a while after its last flagged edge; without directions it has one pointer. An
 * incident closes with its last pointer. Beyond the caps, the oldest pointers go early.
 */
final class Grouping implements Stateful {
  /** A pointer lasts this many average edges, and in any case through the next timestamp. */
  private static final double POINTER_LIFE = 32;

  /** A larger incident's edges are kept from the thresholds, or a flood would become the norm. */
  private static final int SMALL = 8;

  /**
   * Where more edges than this share a timestamp, edges that are odd by chance would join into one
   * endless incident, so only bursts carry on into the next timestamp.
   */
  private static final double COARSE = 4 * POINTER_LIFE;

  private static final int MOST_POINTERS = 1 << 14;
  private static final int MOST_PAIRS = 1 << 15;

  private final EdgeClock clock;
  private final Thresholds thresholds;
  private final Thresholds floods = new Thresholds(0.01);

  /** In the order of their renewal. */
  private final Long2ObjectLinkedOpenHashMap<Pointer> pointers =
      new Long2ObjectLinkedOpenHashMap<>();

  private final List<Incident> closed = new ArrayList<>();
  private int pairsHeld;

  private record Pointer(OpenIncident incident, double renewedAt, long tick, boolean lasts) {}

  Grouping(EdgeClock clock, Thresholds thresholds) {
    this.clock = clock;
    this.thresholds = thresholds;
  }

  /** Begins a graph, once the clock has moved on to it. */
  void begin() {
    closed.clear();
    while (!pointers.isEmpty() && hasExpired(pointers.get(pointers.firstLongKey()))) {
      release(pointers.removeFirst());
    }
  }

  private boolean hasExpired(Pointer pointer) {
    return clock.now() - pointer.renewedAt > POINTER_LIFE && clock.ticks() - pointer.tick > 1;
  }

  private void release(Pointer pointer) {
    OpenIncident incident = pointer.incident.current();
    if (--incident.pointers == 0) {
      pairsHeld -= incident.pairs.size();
      closed.add(IncidentStory.of(incident));
    }
  }

  void add(OddEdge edge, double score) {
    double excess = score - thresholds.high();
    double flood = excess > 0 ? 0 : floodExcess(edge);
    boolean odd = flood > 0 || (score > thresholds.low() && !edge.reading().isRoutine());
    boolean lasts = clock.grain() <= COARSE || flood > 0 || edge.reading().isBurst();
    OpenIncident incident = odd ? join(edge, flood > 0 ? flood : excess, lasts) : null;
    if (incident == null || incident.edges <= SMALL || !lasts) {
      // Coarse times prolong pointers, so as many fewer edges may set them.
      thresholds.add(score, Math.min(1, 2 * POINTER_LIFE / clock.grain()));
    }
    while (pointers.size() > MOST_POINTERS || pairsHeld > MOST_PAIRS) {
      release(pointers.removeFirst());
    }
  }

  /**
   * How far a pair's pace is above that of a flood, and above the bursts that this stream is used
   * to. Between old partners, the many meetings hold the score itself down however large the flood.
   */
  private double floodExcess(OddEdge edge) {
    double ratio = edge.reading().pace / Reading.FLOOD_PACE;
    double flood = ratio > 1 ? Logarithm.of(ratio) : 0;
    OpenIncident underWay = flood > 0 ? incidentOf(edge.source()) : null;
    double usual = underWay == null ? floods.high() : underWay.usualFlood;
    floods.add(flood, 1);
    return flood - usual;
  }

  /** Only an edge with an excess opens an incident, merges two or keeps one open. */
  private @Nullable OpenIncident join(OddEdge edge, double excess, boolean lasts) {
    long asTarget = edge.asTarget();
    OpenIncident larger = incidentOf(edge.source());
    OpenIncident smaller = incidentOf(asTarget);
    if (larger == null || (smaller != null && smaller.edges > larger.edges)) {
      OpenIncident swapped = larger;
      larger = smaller;
      smaller = swapped;
    }
    if (larger == null && excess <= 0) {
      return null;
    }
    OpenIncident incident = larger == null ? new OpenIncident(floods.high()) : larger;
    pairsHeld -= incident.pairs.size();
    if (excess > 0) {
      if (smaller != null && !smaller.equals(incident)) {
        pairsHeld -= smaller.pairs.size();
        incident.absorb(smaller);
      }
      Pointer renewed = new Pointer(incident, clock.now(), clock.ticks(), lasts);
      point(edge.source(), renewed);
      point(asTarget, renewed);
    }
    incident.add(edge, Math.max(0, excess));
    pairsHeld += incident.pairs.size();
    return incident;
  }

  private @Nullable OpenIncident incidentOf(long vertex) {
    Pointer pointer = pointers.get(vertex);
    return pointer != null && (pointer.lasts || pointer.tick == clock.ticks())
        ? pointer.incident.current()
        : null;
  }

  private void point(long vertex, Pointer renewed) {
    renewed.incident.pointers++;
    Pointer old = pointers.putAndMoveToLast(vertex, renewed);
    if (old != null) {
      release(old);
    }
  }

  /** Those closed since the graph began. */
  List<Incident> closed() {
    return closed.isEmpty() ? List.of() : List.copyOf(closed);
  }

  List<Incident> open() {
    return numbered().keySet().stream()
        .map(IncidentStory::of)
        .sorted(Comparator.comparingLong(Incident::lastGraph))
        .toList();
  }

  private Map<OpenIncident, Integer> numbered() {
    Map<OpenIncident, Integer> numbers = new LinkedHashMap<>();
    pointers.values().forEach(to -> numbers.putIfAbsent(to.incident.current(), numbers.size()));
    return numbers;
  }

  long byteSize() {
    return 100L * pointers.size() + 200L * pairsHeld;
  }

  @Override
  public void save(StateWriter out) {
    floods.save(out);
    Map<OpenIncident, Integer> numbers = numbered();
    out.writeList(numbers.keySet(), incident -> incident.save(out));
    out.writeLongs(pointers.keySet().toLongArray());
    for (Pointer pointer : pointers.values()) {
      out.writeInt(numbers.getOrDefault(pointer.incident.current(), -1));
      out.writeDouble(pointer.renewedAt);
      out.writeLong(pointer.tick);
      out.writeBoolean(pointer.lasts);
    }
  }

  @Override
  public void restore(StateReader in) {
    floods.restore(in);
    List<OpenIncident> incidents = in.readList(() -> read(in));
    for (long vertex : in.readLongs()) {
      pointers.put(
          vertex,
          new Pointer(
              incidents.get(in.readInt()), in.readDouble(), in.readLong(), in.readBoolean()));
    }
  }

  private OpenIncident read(StateReader in) {
    OpenIncident incident = new OpenIncident(in);
    pairsHeld += incident.pairs.size();
    return incident;
  }
}
