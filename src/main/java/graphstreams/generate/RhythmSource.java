package graphstreams.generate;

import graphstreams.generate.RhythmModel.Event;
import graphstreams.generate.RhythmModel.Traffic;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a {@link RhythmModel}. A link is the number {@code lower * vertices + higher}. */
final class RhythmSource implements GraphSource {
  private static final OffsetDateTime FIRST_MONDAY = OffsetDateTime.parse("2024-01-01T00:00Z");
  private static final List<Event> TURNS = List.copyOf(EnumSet.range(Event.HOLIDAY, Event.LEAVE));
  private static final double INSIDE = 0.8;
  private static final double NIGHT = 0.05;
  private static final double STEP = 1.4;
  private static final double TYPICAL_AMOUNT = 50;

  private final RhythmModel model;
  private final Traffic traffic;
  private final int vertices;
  private final SeededRandom random;
  private final int[] groups;
  private final double[] atWork;
  private final double[] atWeekend;
  private final List<KnownChange> known = new ArrayList<>();
  private final Long2DoubleLinkedOpenHashMap links = new Long2DoubleLinkedOpenHashMap();
  private List<Integer> away = List.of();
  private boolean raised;
  private int index;

  RhythmSource(RhythmModel model, long seed) {
    this.model = model;
    traffic = model.traffic();
    vertices = model.network().vertices();
    random = new SeededRandom(seed);
    groups = IntStream.range(0, vertices).map(v -> v % model.network().groups()).toArray();
    atWork = IntStream.range(0, vertices).mapToDouble(v -> logNormal(0.8)).toArray();
    atWeekend = IntStream.range(0, vertices).mapToDouble(v -> logNormal(0.8)).toArray();
  }

  @Override
  public @Nullable Graph next() {
    if (index == model.length()) {
      return null;
    }
    OffsetDateTime time = FIRST_MONDAY.plusHours((traffic.hourly() ? 1L : 24L) * index++);
    boolean weekend =
        traffic.weekend() != 1 && time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    double daylight = traffic.hourly() ? daylight(time.getHour()) : 1;
    Event event = !weekend && daylight > 0.5 ? due() : Event.NONE;
    double volume =
        traffic.contacts()
            * StrictMath.pow(traffic.growth(), (double) index / model.length())
            * daylight;
    links.clear();
    if (event != Event.NONE) {
      known.add(new KnownChange(index, plant(event, volume)));
    }
    volume *= (raised ? STEP : 1) * logNormal(traffic.noise());
    if (event == Event.HOLIDAY) {
      drawContacts(volume * Math.min(traffic.weekend(), Traffic.DEFAULT.weekend()), atWeekend);
    } else {
      drawContacts(weekend ? volume * traffic.weekend() : volume, weekend ? atWeekend : atWork);
    }
    return snapshot().at(Time.epochSeconds((double) time.toEpochSecond()));
  }

  /** Rises from 6 o'clock to 1 at 13, and falls until 20. */
  private static double daylight(int hour) {
    return Math.max(NIGHT, StrictMath.sin(Math.PI * (hour - 6) / 14));
  }

  /** An event that falls on a night or a weekend waits for the next working time. */
  private Event due() {
    if (index < (known.size() + 1L) * model.period()) {
      return Event.NONE;
    }
    return model.event() == Event.MIXED ? TURNS.get(known.size() % TURNS.size()) : model.event();
  }

  /** Plants an event, and says what it is. */
  private String plant(Event event, double volume) {
    List<Integer> some = shuffled();
    switch (event) {
      case FANOUT -> {
        List<Integer> others = some.subList(1, 1 + 2 * vertices / 5);
        others.forEach(other -> contact(some.get(0), other));
        return name(some.get(0)) + " contacts " + others.size() + " others";
      }
      case BURST -> {
        long gain = Math.round(Math.max(1, volume / 10));
        for (long i = 0; i < gain; i++) {
          contact(some.get(0), some.get(1));
        }
        return names(some.subList(0, 2)) + " have " + gain + " more contacts";
      }
      case CLIQUE -> {
        IntStream.range(0, 12)
            .forEach(i -> some.subList(0, i).forEach(other -> contact(some.get(i), other)));
        return names(some.subList(0, 12)) + " form a clique";
      }
      case MEMBERS -> {
        for (int i = 0; i < vertices / 10; i++) {
          int held = groups[some.get(2 * i)];
          groups[some.get(2 * i)] = groups[some.get(2 * i + 1)];
          groups[some.get(2 * i + 1)] = held;
        }
        return "members trade groups";
      }
      case VOLUME -> {
        raised = !raised;
        return raised ? "the volume rises" : "the volume falls back";
      }
      case LEAVE -> {
        String back = away.isEmpty() ? "" : "; " + names(away) + " come back";
        away = some.stream().sorted(Comparator.comparing(v -> -atWork[v])).limit(3).toList();
        return names(away) + " leave" + back;
      }
      default -> {
        return "a holiday";
      }
    }
  }

  /** Those who are not away, in a random order. */
  private List<Integer> shuffled() {
    List<Integer> here = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    here.removeAll(away);
    for (int i = 1; i < here.size(); i++) {
      Collections.swap(here, i, random.nextInt(i + 1));
    }
    return here;
  }

  /** Draws a Poisson number of contacts. */
  private void drawContacts(double mean, double[] activity) {
    IntToDoubleFunction weight = v -> away.contains(v) ? 0 : activity[v];
    Urn all = new Urn(IntStream.range(0, vertices).toArray(), weight);
    Urn[] ofGroup = new Urn[model.network().groups()];
    Arrays.setAll(
        ofGroup,
        g -> new Urn(IntStream.range(0, vertices).filter(v -> groups[v] == g).toArray(), weight));
    for (double at = exponential(); at < mean; at += exponential()) {
      int a = all.draw();
      int b = a;
      while (b == a) {
        b = (random.nextDouble() < INSIDE ? ofGroup[groups[a]] : all).draw();
      }
      contact(a, b);
    }
  }

  private void contact(int a, int b) {
    double amount = traffic.amounts() == 0 ? 1 : TYPICAL_AMOUNT * logNormal(traffic.amounts());
    links.addTo((long) Math.min(a, b) * vertices + Math.max(a, b), amount);
  }

  private Graph snapshot() {
    GraphBuilder builder = Graph.builder(Graph.Kind.UNDIRECTED);
    for (long link : links.keySet().toLongArray()) {
      builder.addEdge(name((int) (link / vertices)), name((int) (link % vertices)), "");
    }
    return builder.build().weighted(links.values().toDoubleArray());
  }

  private static String name(int vertex) {
    return "v" + (vertex + 1);
  }

  private static String names(List<Integer> some) {
    return some.stream().map(RhythmSource::name).collect(Collectors.joining(", "));
  }

  private double exponential() {
    return -StrictMath.log1p(-random.nextDouble());
  }

  /** By the Box-Muller transform, as the JDK's own method may change between releases. */
  private double logNormal(double deviation) {
    double angle = 2 * Math.PI * random.nextDouble();
    return StrictMath.exp(deviation * Math.sqrt(2 * exponential()) * StrictMath.cos(angle));
  }

  /** Draws vertices in proportion to their weights. */
  private final class Urn {
    private final int[] members;
    private final double[] sums;

    Urn(int[] members, IntToDoubleFunction weight) {
      this.members = members;
      sums = new double[members.length];
      for (int i = 0; i < sums.length; i++) {
        sums[i] = (i == 0 ? 0 : sums[i - 1]) + weight.applyAsDouble(members[i]);
      }
    }

    int draw() {
      int place = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
      return members[place < 0 ? -place - 1 : place];
    }
  }

  @Override
  public double progress() {
    return model.length() == 0 ? 1 : (double) index / model.length();
  }

  @Override
  public List<KnownChange> knownChanges() {
    return List.copyOf(known);
  }
}
