package graphstreams.io.write;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.BadRecord;
import java.io.Writer;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Writes a CSV row for each edge. A graph without a time has its number as the time. If the first
 * edge has a weight, that is a last column.
 */
@Internal
public final class EdgeListWriter extends FormatWriter {
  private static final List<String> HEADER =
      List.of("source", "target", "time", "label", "class", "weight");

  private final RowWriter rows;

  /** The number of columns, or 0 before the header is written. */
  private int width;

  public EdgeListWriter(Writer text) {
    rows = new RowWriter(text, ',', this);
  }

  @Override
  public void write(Graph graph, long number) {
    Set<String> names = new HashSet<>(Set.of(""));
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (!names.add(graph.vertexLabel(v))) {
        throw new InputException(
            "graph "
                + number
                + " cannot be an edge list, as its vertex labels are not distinct"
                + " names ("
                + BadRecord.quote(graph.vertexLabel(v))
                + "): write .nel, .gspan or .graphml");
      }
    }
    String time = Objects.toString(graph.time(), String.valueOf(number));
    String classLabel = Objects.toString(graph.classLabel(), "");
    BitSet joined = new BitSet();
    if (graph.edgeCount() > 0) {
      writeHeader(graph.isWeighted());
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      String source = graph.vertexLabel(graph.source(e));
      String target = graph.vertexLabel(graph.target(e));
      String weight = width == HEADER.size() ? weight(graph, e) : "";
      rows.write(
          List.of(source, target, time, graph.edgeLabel(e), classLabel, weight).subList(0, width));
      joined.set(graph.source(e));
      joined.set(graph.target(e));
    }
    countIf(graph.edgeCount() == 0, "graphs without an edge, which have no row");
    countIf(
        graph.edgeCount() > 0 && joined.cardinality() < graph.vertexCount(),
        "graphs written without their isolated vertices");
    countIf(graph.name() != null, "names left out, as an edge list has none");
    countIf(graph.isDirected(), "directed graphs, to be read back with -directed");
    countIf(
        width < HEADER.size() && hasWeights(graph), "weights left out, as the first edge had none");
  }

  @Override
  public void finish() {
    writeHeader(false);
  }

  private void writeHeader(boolean weighted) {
    if (width == 0) {
      width = HEADER.size() - (weighted ? 0 : 1);
      rows.write(HEADER.subList(0, width));
    }
  }
}
