package graphstreams.drift.blocks;

import graphstreams.drift.SnapshotRules;
import graphstreams.drift.VertexTable;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots that a detector remembers, oldest first, with the names and blocks of their
 * vertices. A vertex is forgotten with the last snapshot that has it.
 */
final class BlockWindow implements Stateful {
  private final SnapshotRules rules;
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private List<String> names = new ArrayList<>();
  private List<NumberedSnapshot> snapshots = new ArrayList<>();

  /** For each snapshot, the edges that it shares with each earlier one. */
  private List<IntArrayList> shared = new ArrayList<>();

  private int[] blocks = {};
  private boolean directed;
  private @Nullable Time time;
  private long read;
  private long singleEdges;
  private long empty;
  private long loops;
  private VertexTable vertexTable = VertexTable.NONE;

  /** The detector's name is for messages. */
  BlockWindow(String detector) {
    rules = new SnapshotRules(detector);
  }

  /** Counts the graph, and remembers it if it has an edge. Returns whether it has. */
  boolean add(Graph graph) {
    check(graph);
    time = graph.time();
    int loopsHere = 0;
    for (int e = 0; !graph.isDirected() && e < graph.edgeCount(); e++) {
      loopsHere += graph.source(e) == graph.target(e) ? 1 : 0;
    }
    loops += loopsHere;
    if (graph.edgeCount() == loopsHere) {
      empty++;
      return false;
    }
    directed = graph.isDirected();
    NumberedSnapshot snapshot = numbered(graph);
    shared.add(IntArrayList.toList(snapshots.stream().mapToInt(snapshot::sharedEdges)));
    snapshots.add(snapshot);
    int known = blocks.length;
    blocks = Arrays.copyOf(blocks, names.size());
    Arrays.fill(blocks, known, blocks.length, -1);
    return true;
  }

  private void check(Graph graph) {
    read++;
    singleEdges += SnapshotRules.isSingleEdge(graph) ? 1 : 0;
    rules.check(graph, read, singleEdges, !snapshots.isEmpty() && graph.isDirected() != directed);
  }

  private NumberedSnapshot numbered(Graph graph) {
    int[] number = new int[graph.vertexCount()];
    BitSet present = new BitSet();
    for (int v = 0; v < number.length; v++) {
      String name = graph.vertexLabel(v);
      number[v] = numbers.getOrDefault(name, names.size());
      if (number[v] == names.size()) {
        numbers.put(name, number[v]);
        names.add(name);
      }
      if (present.get(number[v])) {
        throw rules.twoLabelled(read, name);
      }
      present.set(number[v]);
    }
    long[] edges = new long[graph.edgeCount()];
    for (int e = 0; e < edges.length; e++) {
      int a = number[graph.source(e)];
      int b = number[graph.target(e)];
      edges[e] = directed || a < b ? NumberedSnapshot.edge(a, b) : NumberedSnapshot.edge(b, a);
    }
    Arrays.sort(edges);
    int kept = 0;
    for (long edge : edges) {
      boolean counts = directed || NumberedSnapshot.source(edge) != NumberedSnapshot.target(edge);
      if (counts && (kept == 0 || edges[kept - 1] != edge)) {
        edges[kept++] = edge;
      }
    }
    return new NumberedSnapshot(read, present.stream().toArray(), Arrays.copyOf(edges, kept));
  }

  /** Forgets the snapshots from one place up to, but without, another. */
  void remove(int from, int to) {
    snapshots.subList(from, to).clear();
    shared.subList(from, to).clear();
    shared.subList(from, shared.size()).forEach(row -> row.removeElements(from, to));
    BitSet used = new BitSet();
    snapshots.forEach(snapshot -> used.or(snapshot.vertexSet()));
    if (used.cardinality() < names.size()) {
      int[] kept = used.stream().toArray();
      int[] number = new int[names.size()];
      for (int v = 0; v < kept.length; v++) {
        number[kept[v]] = v;
      }
      snapshots.replaceAll(snapshot -> snapshot.renumbered(number));
      blocks = Arrays.stream(kept).map(v -> blocks[v]).toArray();
      setNames(Arrays.stream(kept).mapToObj(names::get).toList());
    }
  }

  private void setNames(List<String> all) {
    names = new ArrayList<>(all);
    numbers.clear();
    names.forEach(name -> numbers.put(name, numbers.size()));
  }

  int size() {
    return snapshots.size();
  }

  NumberedSnapshot get(int place) {
    return snapshots.get(place);
  }

  NumberedSnapshot newest() {
    return snapshots.get(size() - 1);
  }

  /** Whether the latest graph had edges, and so is the newest snapshot. */
  boolean isCurrent() {
    return !snapshots.isEmpty() && newest().index == read;
  }

  /** A run of snapshots, weighted so that an edge which they repeat counts about once. */
  Pool pool(int from, int to) {
    return new Pool(List.copyOf(snapshots.subList(from, to)), directed, repeats(from, to));
  }

  /** These snapshots, each at its full weight. */
  Pool pool(NumberedSnapshot... members) {
    return new Pool(List.of(members), directed, 1);
  }

  /** In how many snapshots of a run a random one of their edges occurs. */
  double repeats(int from, int to) {
    double edges = 0;
    double pairs = 0;
    for (int s = from; s < to; s++) {
      edges += get(s).edges.length;
      for (int t = from; t < s; t++) {
        pairs += shared.get(s).getInt(t);
      }
    }
    return 1 + 2 * pairs / edges;
  }

  /** The share of the vertices of the last two snapshots that only one of them has. */
  double turnover() {
    if (size() < 2) {
      return Double.NaN;
    }
    BitSet either = get(size() - 2).vertexSet();
    int both = (int) Arrays.stream(newest().vertices).filter(either::get).count();
    either.or(newest().vertexSet());
    return 1 - (double) both / either.cardinality();
  }

  int[] blocks() {
    return blocks;
  }

  void setBlocks(int[] partition) {
    blocks = partition;
  }

  String name(int vertex) {
    return names.get(vertex);
  }

  /** The label of each vertex number, unmoved by later calls. */
  List<String> labels() {
    return List.copyOf(names);
  }

  VertexTable vertexTable() {
    return vertexTable;
  }

  void setVertexTable(VertexTable table) {
    vertexTable = table;
  }

  /** Why a detector that needs so many snapshots with edges could not test; null if it could. */
  @Nullable String untested(int needed) {
    return SnapshotRules.untested(read, singleEdges, added(), needed);
  }

  /** The graphs read so far. */
  long read() {
    return read;
  }

  /** The graphs read so far that had edges. */
  long added() {
    return read - empty;
  }

  /** The time of the latest graph. */
  @Nullable Time time() {
    return time;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (read > 0 && singleEdges == read) {
      notes.add(rules.singleEdgeAdvice(read) + ".");
    }
    if (empty > 0) {
      notes.add("Snapshots without edges, which have no blocks to compare: " + empty + ".");
    }
    if (loops > 0) {
      notes.add("Loops left out, as undirected blocks do not count them: " + loops + ".");
    }
    return notes;
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(names, out::writeString);
    out.writeList(snapshots, snapshot -> snapshot.save(out));
    out.writeList(shared, row -> out.writeInts(row.toIntArray()));
    out.writeInts(blocks);
    out.writeBoolean(directed);
    out.writeOptional(time, out::writeTime);
    out.writeLong(read);
    out.writeLong(singleEdges);
    out.writeLong(empty);
    out.writeLong(loops);
  }

  @Override
  public void restore(StateReader in) {
    setNames(in.readList(in::readString));
    snapshots = in.readList(() -> NumberedSnapshot.read(in));
    shared = in.readList(() -> new IntArrayList(in.readInts()));
    blocks = in.readInts();
    directed = in.readBoolean();
    time = in.readOptional(in::readTime);
    read = in.readLong();
    singleEdges = in.readLong();
    empty = in.readLong();
    loops = in.readLong();
  }
}
