package graphstreams.io.edges;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.ForwardingSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.graph.Time;
import graphstreams.io.edges.Events.Dated;
import graphstreams.io.text.ReadOptions;
import graphstreams.state.Growing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream with the changes that the user knows of. A dated one is listed when the stream reaches
 * it, at the first graph that covers or follows its time.
 */
@Internal
public final class KnownChanges extends ForwardingSource implements Growing {
  private final Reach reach;
  private final Deque<KnownChange> numbered;
  private final Deque<Dated> dated;
  private final List<KnownChange> listed = new ArrayList<>();
  private long graphs;
  private int before;
  private boolean timed;
  private boolean ended;

  /** Whether a graph with the first time covers or follows the second. */
  interface Reach {
    boolean test(double graphTime, double eventTime);
  }

  private KnownChanges(GraphSource source, Events events, Reach reach) {
    super(source);
    this.reach = reach;
    events.numbered().sort(Comparator.comparingLong(KnownChange::index));
    events.dated().sort(Comparator.comparingDouble(event -> event.time().value()));
    numbered = new ArrayDeque<>(events.numbered());
    dated = new ArrayDeque<>(events.dated());
    if (dated.isEmpty()) {
      listed.addAll(numbered);
      numbered.clear();
    }
  }

  public static GraphSource addTo(GraphSource source, ReadOptions options) {
    return addTo(source, options, (graphTime, eventTime) -> graphTime >= eventTime);
  }

  static GraphSource addTo(GraphSource source, ReadOptions options, Reach reach) {
    return options.changes().isEmpty() && options.events().isEmpty()
        ? source
        : new KnownChanges(source, Events.of(options), reach);
  }

  @Override
  public @Nullable Graph next() {
    Graph graph = source.next();
    if (graph == null) {
      ended = true;
      if (!dated.isEmpty() && !timed) {
        throw new InputException(
            "-events gives times, but the graphs have none: give graph numbers");
      }
      return null;
    }
    graphs++;
    while (!numbered.isEmpty() && numbered.element().index() <= graphs) {
      listed.add(numbered.remove());
    }
    Time time = graph.time();
    if (time != null) {
      listDated(time);
      timed = true;
    }
    return graph;
  }

  private void listDated(Time time) {
    if (!dated.isEmpty() && dated.element().time().calendar() != time.calendar()) {
      throw new InputException(
          "the times of -events and of the graphs are not both dates: compare "
              + dated.element().time()
              + " with "
              + time);
    }
    while (!dated.isEmpty() && reach.test(time.value(), dated.element().time().value())) {
      Dated event = dated.remove();
      if (!timed && event.time().value() < time.value()) {
        before++;
      } else {
        listed.add(new KnownChange(graphs, event.label()));
      }
    }
  }

  @Override
  public List<KnownChange> knownChanges() {
    return Collections.unmodifiableList(listed);
  }

  @Override
  public long settled() {
    return Growing.settledOf(source);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(source.notes());
    if (before > 0) {
      notes.add("known changes before the first graph: " + before);
    }
    long after =
        numbered.size() + dated.size() + listed.stream().filter(c -> c.index() > graphs).count();
    if (ended && after > 0) {
      notes.add("known changes after the last graph: " + after);
    }
    return notes;
  }
}
