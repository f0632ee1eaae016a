package graphstreams.io.graphs;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.FileSource;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.ReadLog;
import graphstreams.io.text.ReadOptions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text format of GIN and DGCNN: the number of graphs; for each its size and class; and
 * for each vertex its label, its degree and its neighbours. Lines are known only by their place, so
 * a bad one stops the reading.
 */
@Internal
public final class GinSource extends FileSource {
  private final Cells cells = new Cells(Cells.BLANKS);
  private final Labels labels = new Labels(1024);
  private final GraphBuilder builder;
  private long stated = -1;
  private long graphs;

  public GinSource(Lines lines, ReadOptions options) {
    super(lines, new ReadLog(lines, "a GIN list", options));
    builder = Graph.builder(options.directed() ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED);
    log.note("read as a list of graphs in the format of GIN and DGCNN");
  }

  /** Whether these lines start with a count and a sound graph. */
  public static boolean matches(List<String> sample) {
    Cells cells = new Cells(Cells.BLANKS);
    long size = 0;
    int row = 0;
    for (int i = 0; i < sample.size() && row < size + 2; i++) {
      if (Lines.isContent(sample.get(i))) {
        boolean fits = cells.split(sample.get(i)) && Numbers.whole(cells.get(0)) >= 0;
        size = row == 1 ? Numbers.whole(cells.get(0)) : size;
        if (row < 2 ? !fits || cells.count() != row + 1 : !isVertex(cells, size)) {
          return false;
        }
        row++;
      }
    }
    return row > 2;
  }

  @Override
  protected @Nullable Graph read() {
    try {
      if (stated < 0 && nextRow()) {
        stated = count(1, "the number of graphs");
      }
      if (nextRow()) {
        return graph();
      }
    } catch (BadRecord e) {
      throw new InputException(lines.name() + ", line " + lines.number() + ": " + e.reason(), e);
    }
    if (graphs != stated) {
      throw new InputException(
          lines.name() + " has " + graphs + " graphs, but its first line says " + stated);
    }
    return null;
  }

  private Graph graph() {
    long size = count(2, "a graph's size and class");
    String classLabel = cells.shared(1, labels);
    builder.clear();
    IntList ends = new IntArrayList();
    for (int v = 0; v < size; v++) {
      if (!nextRow()) {
        throw new BadRecord("the file ends inside a graph");
      }
      if (!isVertex(cells, size)) {
        throw new BadRecord("expected a vertex's label, its degree and its neighbours from 0");
      }
      builder.addVertex(cells.shared(0, labels));
      int end = 2 + (int) Numbers.whole(cells.get(1));
      for (int i = 2; i < end; i++) {
        ends.add(v);
        ends.add((int) Numbers.whole(cells.get(i)));
      }
      if (cells.count() > end) {
        log.tally("vertices whose numeric attributes are not used");
      }
    }
    for (int i = 0; i < ends.size(); i += 2) {
      builder.addEdge(ends.getInt(i), ends.getInt(i + 1), "");
    }
    log.accept();
    return builder.build().with(null, String.valueOf(++graphs), classLabel);
  }

  private long count(int width, String what) {
    long count = Numbers.whole(cells.get(0));
    if (cells.count() != width || count < 0) {
      throw new BadRecord("expected " + what);
    }
    return count;
  }

  private static boolean isVertex(Cells cells, long size) {
    long degree = Numbers.whole(cells.get(1));
    boolean sound = degree >= 0 && degree <= cells.count() - 2 && size <= MAX_SIZE;
    for (int i = 2; sound && i < 2 + degree; i++) {
      long neighbour = Numbers.whole(cells.get(i));
      sound = neighbour >= 0 && neighbour < size;
    }
    return sound;
  }

  private boolean nextRow() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (Lines.isContent(line)) {
        cells.splitOrFail(line);
        return true;
      }
    }
    return false;
  }
}
