package graphstreams.io.graphs;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.graph.GraphSource;
import graphstreams.io.bytes.Folder;
import graphstreams.io.bytes.Input;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadOptions;
import graphstreams.io.text.TableLayout;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a TU Dortmund set (Morris et al., "TUDataset", 2020): a folder of files whose lines run in
 * parallel. They may be in any order, so the set is held in memory, and one bad line spoils it all.
 */
@Internal
public final class TuSource implements GraphSource {
  private static final String EDGES = "_A.txt";
  private static final List<String> ENDINGS = List.of("", ".gz", ".bz2", ".xz", ".zst");

  private final String stem;
  private final @Nullable Folder folder;
  private final GraphBuilder builder;
  private final IntList graphOf = new IntArrayList();
  private final IntList ends = new IntArrayList();
  private final List<String> vertexLabels;
  private final List<String> edgeLabels;
  private final List<String> classes;
  private final List<String> notes = new ArrayList<>();
  private final Groups vertices;
  private final Groups edges;
  private final int[] localNumber;
  private final int graphs;
  private int next;

  /**
   * Lists of items by graph: {@code first} for a graph, then {@code next} for an item, until -1.
   */
  private static final class Groups {
    final int[] first;
    final int[] next;

    Groups(int graphs, int items, IntUnaryOperator graphOf) {
      first = new int[graphs];
      next = new int[items];
      Arrays.fill(first, -1);
      for (int item = items - 1; item >= 0; item--) {
        next[item] = first[graphOf.applyAsInt(item)];
        first[graphOf.applyAsInt(item)] = item;
      }
    }
  }

  public TuSource(String file, @Nullable Folder folder, ReadOptions options) {
    this.folder = folder;
    stem = stemOf(file, folder);
    builder = Graph.builder(options.directed() ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
    String indicator = required("_graph_indicator.txt");
    forEachRow(indicator, cells -> graphOf.add(number(cells.get(0), Integer.MAX_VALUE, "graph")));
    graphs = graphOf.intStream().max().orElse(-1) + 1;
    if (graphs == 0 || graphs > 2L * graphOf.size()) {
      throw new InputException(indicator + " does not number the graphs from 1");
    }
    forEachRow(required(EDGES), this::addEdge);
    vertexLabels = labels("_node_labels.txt", graphOf.size(), "vertices");
    edgeLabels = labels("_edge_labels.txt", ends.size() / 2, "edges");
    classes = labels("_graph_labels.txt", graphs, "graphs");
    if (classes.isEmpty()) {
      options.refuseNormalClass(file, "it lacks the file NAME_graph_labels.txt");
    }
    vertices = new Groups(graphs, graphOf.size(), graphOf::getInt);
    edges = new Groups(graphs, ends.size() / 2, edge -> graphOf.getInt(ends.getInt(2 * edge)));
    localNumber = new int[graphOf.size()];
    notes.add(
        file
            + ": read as a TU Dortmund set"
            + (vertexLabels.isEmpty() ? ", without vertex labels" : "")
            + (edgeLabels.isEmpty() ? ", without edge labels" : ""));
    if (part("_node_attributes.txt") != null || part("_edge_attributes.txt") != null) {
      notes.add(file + ": its numeric attributes are not used");
    }
  }

  /** Whether this is the edge file of a set, or a folder or an archive with one. */
  public static boolean claims(String file, @Nullable Folder folder) {
    if (folder != null) {
      return !edgeFiles(folder.files()).isEmpty();
    }
    return Input.isPath(file)
        && file.endsWith(EDGES)
        && Files.exists(
            Path.of(file.substring(0, file.lastIndexOf(EDGES)) + "_graph_indicator.txt"));
  }

  private static List<String> edgeFiles(List<String> files) {
    return files.stream()
        .filter(name -> ENDINGS.stream().anyMatch(end -> name.endsWith(EDGES + end)))
        .toList();
  }

  private static String stemOf(String file, @Nullable Folder folder) {
    List<String> found = edgeFiles(folder == null ? List.of(file) : folder.files());
    if (found.size() != 1) {
      throw new InputException(file + " is no TU Dortmund set, which has one file NAME" + EDGES);
    }
    return found.get(0).substring(0, found.get(0).lastIndexOf(EDGES));
  }

  @Override
  public @Nullable Graph next() {
    if (next == graphs) {
      return null;
    }
    int graph = next++;
    builder.clear();
    for (int v = vertices.first[graph]; v >= 0; v = vertices.next[v]) {
      localNumber[v] = builder.addVertex(labelAt(vertexLabels, v));
    }
    for (int e = edges.first[graph]; e >= 0; e = edges.next[e]) {
      builder.addEdge(
          localNumber[ends.getInt(2 * e)],
          localNumber[ends.getInt(2 * e + 1)],
          labelAt(edgeLabels, e));
    }
    return builder
        .build()
        .with(null, String.valueOf(graph + 1), FileSource.orNull(labelAt(classes, graph)));
  }

  @Override
  public double progress() {
    return (double) next / graphs;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void addEdge(Cells cells) {
    int source = number(cells.get(0), graphOf.size(), "vertex");
    int target = number(cells.get(1), graphOf.size(), "vertex");
    if (graphOf.getInt(source) != graphOf.getInt(target)) {
      throw new BadRecord("the edge joins two graphs");
    }
    ends.add(source);
    ends.add(target);
  }

  private static int number(String cell, int greatest, String what) {
    long number = Numbers.whole(cell);
    if (number < 1 || number > greatest) {
      throw new BadRecord("there is no " + what + " " + BadRecord.quote(cell));
    }
    return (int) number - 1;
  }

  private static String labelAt(List<String> labels, int index) {
    return labels.isEmpty() ? "" : labels.get(index);
  }

  private List<String> labels(String suffix, int count, String what) {
    List<String> labels = new ArrayList<>();
    String file = part(suffix);
    if (file != null) {
      Labels shared = new Labels();
      forEachRow(file, cells -> labels.add(shared.share(String.join(",", cells.toList()))));
      if (labels.size() != count) {
        throw new InputException(
            file + " has " + labels.size() + " lines for " + count + " " + what);
      }
    }
    return labels;
  }

  private static void forEachRow(String file, Consumer<Cells> action) {
    try (Lines lines = new Lines(file)) {
      TableLayout table = lines.decide(sample -> TableLayout.withColumns(sample, 2));
      Cells cells = new Cells(table.separator());
      for (String row = table.nextRow(lines); row != null; row = table.nextRow(lines)) {
        try {
          cells.splitOrFail(row);
          action.accept(cells);
        } catch (BadRecord e) {
          throw new InputException(file + ", line " + lines.number() + ": " + e.reason(), e);
        }
      }
    }
  }

  private @Nullable String part(String suffix) {
    return ENDINGS.stream()
        .map(ending -> stem + suffix + ending)
        .filter(
            file -> folder == null ? Files.exists(Path.of(file)) : folder.files().contains(file))
        .findFirst()
        .orElse(null);
  }

  private String required(String suffix) {
    String file = part(suffix);
    return file == null ? stem + suffix : file;
  }
}
