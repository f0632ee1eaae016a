package graphstreams.state;

import graphstreams.Internal;
import graphstreams.graph.ForwardingSource;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes any source of whole graphs resumable. An input is known by its first graphs. Those at its
 * end that were not final are kept in the mark, and come first if the run goes on to new input.
 */
@Internal
public final class GraphLog extends ForwardingSource implements ResumableSource {
  /** The first number of a mark, which tells it from an edge list's. */
  private static final int FORM = 1;

  private static final int KNOWN_BY = 20;
  private static final int MOST_UNSETTLED = 4;

  private final Deque<Graph> waiting = new ArrayDeque<>();
  private final List<Integer> first = new ArrayList<>();
  private final Deque<Graph> latest = new ArrayDeque<>();
  private List<Graph> carried = List.of();
  private boolean replays = true;
  private boolean gap;
  private boolean ended;
  private long returned;

  private GraphLog(GraphSource source) {
    super(source);
  }

  /** The source must be at its start. It is closed if this fails. */
  public static ResumableSource of(GraphSource source, Resumption resumption) {
    GraphLog log = new GraphLog(source);
    try {
      if (resumption.bookmark().mark().length > 0) {
        log.goOn(new StateReader(resumption.bookmark().mark()), resumption.continues());
      }
      return log;
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
  }

  private void goOn(StateReader mark, boolean continues) {
    if (mark.readInt() != FORM) {
      return;
    }
    List<Integer> known = mark.readList(mark::readInt);
    List<Graph> atStart = mark.readList(mark::readWeightedGraph);
    List<Graph> atEnd = mark.readList(mark::readWeightedGraph);
    boolean whole = mark.readBoolean();
    for (int i = 0; continues && replays && i < known.size(); i++) {
      Graph graph = read();
      // An input that only repeats the start of the old one is a shorter copy of it.
      replays = graph == null ? i > 0 : hash(graph) == known.get(i);
      if (graph == null) {
        break;
      }
      waiting.add(graph);
    }
    gap = !replays && !whole;
    carried = replays ? atStart : atEnd;
    for (int i = carried.size() - 1; i >= 0; i--) {
      waiting.addFirst(carried.get(i));
    }
  }

  private static int hash(Graph graph) {
    StateWriter out = new StateWriter();
    out.writeGraph(graph);
    byte[] bytes = out.toBytes();
    // The first byte is the format's number, which later releases change.
    return Arrays.hashCode(Arrays.copyOfRange(bytes, 1, bytes.length));
  }

  private @Nullable Graph read() {
    Graph graph = source.next();
    if (graph != null && first.size() < KNOWN_BY) {
      synchronized (this) {
        first.add(hash(graph));
      }
    }
    return graph;
  }

  @Override
  public @Nullable Graph next() {
    Graph graph = waiting.isEmpty() ? read() : waiting.remove();
    synchronized (this) {
      ended = graph == null;
      if (graph != null) {
        returned++;
        latest.add(graph);
      }
      if (latest.size() > MOST_UNSETTLED) {
        latest.remove();
      }
    }
    return graph;
  }

  @Override
  public long settled() {
    long own = Growing.settledOf(source);
    return own == Long.MAX_VALUE ? own : own + carried.size();
  }

  @Override
  public boolean replays() {
    return replays;
  }

  @Override
  public synchronized byte @Nullable [] mark(long taken) {
    long untaken = returned - taken;
    if (settled() <= carried.size() && !ended && (returned > 0 || !replays)) {
      return null;
    }
    boolean held = untaken <= latest.size();
    List<Graph> atEnd =
        held
            ? List.copyOf(latest).subList(latest.size() - (int) untaken, latest.size())
            : List.of();
    int known = (int) Math.min(first.size(), Math.max(1, settled() - carried.size()));
    StateWriter out = new StateWriter();
    out.writeInt(FORM);
    out.writeList(first.subList(0, Math.min(known, first.size())), out::writeInt);
    out.writeList(carried, out::writeWeightedGraph);
    out.writeList(atEnd, out::writeWeightedGraph);
    out.writeBoolean(ended && held);
    return out.toBytes();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(source.notes());
    if (gap) {
      notes.add(GAP);
    }
    return notes;
  }
}
