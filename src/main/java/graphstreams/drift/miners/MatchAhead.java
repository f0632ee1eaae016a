package graphstreams.drift.miners;

import graphstreams.InputException;
import graphstreams.drift.Lookahead;
import graphstreams.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Matches the graphs of a stream against the tracked patterns, on other threads for graphs that are
 * announced before their turn. What a graph holds depends on nothing but the patterns, and work
 * done for earlier patterns is thrown away, so results are those of one thread.
 */
final class MatchAhead implements Lookahead {
  private static final int CHUNK = 128;

  private final MinerSettings settings;
  private final Deque<Chunk> chunks = new ArrayDeque<>();
  private BoundedMatcher own;

  /** The copies of that matcher that no thread is using. */
  private Queue<BoundedMatcher> idle = new ConcurrentLinkedQueue<>();

  private @Nullable Executor helpers;

  /** The announced graphs that follow the chunks. */
  private List<Graph> filling = new ArrayList<>();

  /** The place of the next graph in the first chunk. */
  private int turn;

  MatchAhead(MinerSettings settings) {
    this.settings = settings;
    own = new BoundedMatcher(List.of(), settings);
  }

  /** The calling thread's matcher for the tracked patterns. */
  BoundedMatcher matcher() {
    return own;
  }

  void track(List<Graph> patterns) {
    idle = new ConcurrentLinkedQueue<>();
    own = new BoundedMatcher(patterns, settings);
    List<Chunk> stale = List.copyOf(chunks);
    chunks.clear();
    stale.forEach(chunk -> chunk.claimed.set(true));
    stale.forEach(chunk -> start(chunk.graphs));
  }

  @Override
  public int lead() {
    return settings.threads == 1 ? 0 : 4 * CHUNK * Math.min(settings.threads, 16);
  }

  @Override
  public void expect(Graph graph) {
    filling.add(graph);
    if (filling.size() == CHUNK) {
      start(filling);
      filling = new ArrayList<>(CHUNK);
    }
  }

  /** As {@link BoundedMatcher#match(Graph, IntConsumer)}, for the graph whose turn it is. */
  @SuppressWarnings("ReferenceEquality") // An announced graph is the very one that arrives.
  boolean match(Graph graph, IntConsumer found) {
    if (chunks.isEmpty() && !filling.isEmpty()) {
      start(filling);
      filling = new ArrayList<>(CHUNK);
    }
    Chunk first = chunks.peek();
    if (first == null || first.graphs.get(turn) != graph) {
      return own.match(graph, found);
    }
    if (!first.done.isDone()) {
      for (Chunk chunk : chunks) {
        if (!first.done.isDone() && chunk.claim()) {
          chunk.matchWith(own);
        }
      }
    }
    int place = turn++;
    if (turn == first.graphs.size()) {
      chunks.remove();
      turn = 0;
    }
    return first.done.join() ? first.give(place, found) : own.match(graph, found);
  }

  private void start(List<Graph> graphs) {
    Chunk chunk = new Chunk(graphs);
    chunks.add(chunk);
    BoundedMatcher model = own;
    Queue<BoundedMatcher> copies = idle;
    helpers().execute(() -> help(chunk, model, copies));
  }

  private static void help(Chunk chunk, BoundedMatcher model, Queue<BoundedMatcher> copies) {
    if (chunk.claim()) {
      try {
        BoundedMatcher matcher = Objects.requireNonNullElseGet(copies.poll(), model::copy);
        chunk.matchWith(matcher);
        copies.add(matcher);
      } catch (VirtualMachineError | RuntimeException metAgainInTurn) {
        chunk.done.complete(false);
      }
    }
  }

  /** Its threads end when they have nothing to do, so a miner needs no closing. */
  private Executor helpers() {
    if (helpers == null) {
      int count = Math.max(1, settings.threads - 1);
      ThreadPoolExecutor pool =
          new ThreadPoolExecutor(
              count,
              count,
              1,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              work -> {
                Thread thread = new Thread(work, "pattern-matcher");
                thread.setDaemon(true);
                return thread;
              });
      pool.allowCoreThreadTimeOut(true);
      helpers = pool;
    }
    return helpers;
  }

  /** Graphs that one thread matches, whichever claims them first. */
  private static final class Chunk {
    final List<Graph> graphs;
    final AtomicBoolean claimed = new AtomicBoolean();

    /** False after a fault, which must surface at its own graph: each is then matched in turn. */
    final CompletableFuture<Boolean> done = new CompletableFuture<>();

    private final IntArrayList patterns = new IntArrayList();
    private final int[] starts;
    private final BitSet tooHard = new BitSet();

    Chunk(List<Graph> graphs) {
      this.graphs = graphs;
      starts = new int[graphs.size() + 1];
    }

    boolean claim() {
      return claimed.compareAndSet(false, true);
    }

    void matchWith(BoundedMatcher matcher) {
      IntConsumer found = patterns::add;
      try {
        for (int g = 0; g < graphs.size(); g++) {
          tooHard.set(g, !matcher.match(graphs.get(g), found));
          starts[g + 1] = patterns.size();
        }
        done.complete(true);
      } catch (InputException metAgainInTurn) {
        done.complete(false);
      }
    }

    boolean give(int graph, IntConsumer found) {
      for (int i = starts[graph]; i < starts[graph + 1]; i++) {
        found.accept(patterns.getInt(i));
      }
      return !tooHard.get(graph);
    }
  }
}
