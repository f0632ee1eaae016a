package graphstreams.generate;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.state.SeededRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Joins streams one after another, and knows where it did so.
 *
 * <p>Every graph of every part comes out once, in its part's order. The start of each transition is
 * a known change, unless the two parts have the same name; the parts' own known changes are kept.
 * Where times would run backward they are shifted, and keep their gaps; a graph that is late within
 * its part stays as late. A part is opened when it is needed, and memory is the overlap of one
 * transition.
 */
@Internal
public final class StreamChain implements GraphSource {
  private static final long SALT = 0x636861696EL;

  /**
   * One stream of a chain.
   *
   * @param name what the label of a known change calls it
   * @param opener opens it; the chain closes it
   */
  public record Part(String name, Supplier<GraphSource> opener) {}

  private final IntFunction<Part> parts;
  private final int partCount;
  private final Transition transition;
  private final SeededRandom random;
  private final Set<String> pastNotes = new LinkedHashSet<>();

  /** The current part, then the next one if a transition has opened it. */
  private final List<Reader> opened = new ArrayList<>();

  private final List<KnownChange> known = new ArrayList<>();
  private int current;
  private long returned;

  /** Null outside a transition. */
  private @Nullable BitSet plan;

  private int step;
  private @Nullable String pendingChange;
  private @Nullable Reader latestReader;

  /** The greatest time so far, which a late graph does not lower. */
  private @Nullable Time latestTime;

  private double latestGap;

  public StreamChain(List<Part> parts, Transition transition, long seed) {
    this(List.copyOf(parts)::get, parts.size(), transition, seed);
  }

  /** A chain of so many parts that no list of them is made. */
  StreamChain(IntFunction<Part> parts, int partCount, Transition transition, long seed) {
    this.parts = parts;
    this.partCount = partCount;
    this.transition = transition;
    // A part with the same seed must not draw the same numbers.
    random = new SeededRandom(SeededRandom.mix(seed) ^ SALT);
  }

  @Override
  public @Nullable Graph next() {
    while (current < partCount) {
      Reader old = reader(0);
      boolean last = current + 1 == partCount;
      int left = old.readAhead(last ? 1 : transition.overlap() + 1);
      if (!last && plan == null && left <= transition.overlap()) {
        beginTransition(left);
      }
      if (left > 0) {
        boolean fromNew = plan != null && plan.get(step++) && reader(1).readAhead(1) > 0;
        return take(fromNew ? reader(1) : old);
      }
      pastNotes.addAll(opened.remove(0).source.notes());
      current++;
      plan = null;
    }
    return null;
  }

  private void beginTransition(int left) {
    plan = transition.plan(left, random);
    step = 0;
    String from = parts.apply(current).name();
    String to = parts.apply(current + 1).name();
    if (!from.equals(to) && returned + left > 0) {
      pendingChange = from + " to " + to;
    }
  }

  private Reader reader(int ahead) {
    if (ahead == opened.size()) {
      opened.add(new Reader(parts.apply(current + ahead).opener().get()));
    }
    return opened.get(ahead);
  }

  private Graph take(Reader reader) {
    returned++;
    reader.taken++;
    if (pendingChange != null) {
      known.add(new KnownChange(returned, pendingChange));
      pendingChange = null;
    }
    List<KnownChange> own = reader.source.knownChanges();
    while (reader.listed < own.size() && own.get(reader.listed).index() <= reader.taken) {
      known.add(new KnownChange(returned, own.get(reader.listed++).label()));
    }
    return retimed(reader, reader.ahead.remove());
  }

  private Graph retimed(Reader reader, Graph graph) {
    Time own = graph.time();
    if (own == null) {
      return graph;
    }
    if (latestTime != null && !reader.equals(latestReader)) {
      if (reader.latestOwn != null) {
        reader.shift = latestTime.value() - reader.latestOwn.value();
      } else if (own.value() <= latestTime.value()) {
        reader.shift = latestTime.value() + latestGap - own.value();
      }
    }
    if (reader.latestOwn != null && own.value() < reader.latestOwn.value()) {
      latestReader = reader;
      return graph.at(new Time(own.value() + reader.shift, own.calendar()));
    }
    Time time = own;
    if (latestTime != null && reader.shift != 0) {
      // Rounding must neither part equal times nor turn time back.
      double shifted = Math.max(latestTime.value(), own.value() + reader.shift);
      time = new Time(own.equals(reader.latestOwn) ? latestTime.value() : shifted, own.calendar());
    }
    if (latestTime != null && time.value() > latestTime.value()) {
      latestGap = time.value() - latestTime.value();
    }
    reader.latestOwn = own;
    latestReader = reader;
    latestTime = time;
    return graph.at(time);
  }

  /** Takes the parts to be of equal length. */
  @Override
  public double progress() {
    if (opened.isEmpty()) {
      return current == partCount ? 1 : 0;
    }
    double within = opened.get(0).source.progress();
    return within < 0 ? -1 : (current + within) / partCount;
  }

  @Override
  public List<KnownChange> knownChanges() {
    return Collections.unmodifiableList(known);
  }

  @Override
  public List<String> notes() {
    Set<String> notes = new LinkedHashSet<>(pastNotes);
    opened.forEach(reader -> notes.addAll(reader.source.notes()));
    return List.copyOf(notes);
  }

  @Override
  public void close() {
    opened.forEach(Reader::end);
  }

  /** An open part. */
  private static final class Reader {
    final GraphSource source;
    final Deque<Graph> ahead = new ArrayDeque<>();
    boolean ended;
    long taken;
    int listed;

    /** The greatest of the part's own times so far. */
    @Nullable Time latestOwn;

    double shift;

    Reader(GraphSource source) {
      this.source = source;
    }

    /** Holds this many graphs if there are as many, and returns how many it holds. */
    int readAhead(int count) {
      while (!ended && ahead.size() < count) {
        Graph graph = source.next();
        if (graph == null) {
          end();
        } else {
          ahead.add(graph);
        }
      }
      return ahead.size();
    }

    void end() {
      if (!ended) {
        ended = true;
        source.close();
      }
    }
  }
}
