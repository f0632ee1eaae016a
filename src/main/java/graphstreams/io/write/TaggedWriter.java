package graphstreams.io.write;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Writes gSpan, which counts from 0, or NEList, which counts from 1 and keeps name and class. */
@Internal
public final class TaggedWriter extends FormatWriter {
  private final Writer text;
  private final boolean gspan;

  public TaggedWriter(Writer text, boolean gspan) {
    this.text = text;
    this.gspan = gspan;
  }

  @Override
  public void write(Graph graph, long number) throws IOException {
    int first = gspan ? 0 : 1;
    if (gspan) {
      String id = String.valueOf(number - 1);
      line("t #", id);
      countIf(
          graph.name() != null && !id.equals(graph.name()), "names left out, as gSpan has none");
      countIf(graph.classLabel() != null, "classes left out, as gSpan has none");
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      line("v " + (v + first), graph.vertexLabel(v));
    }
    String tag = graph.isDirected() && !gspan ? "d " : "e ";
    for (int e = 0; e < graph.edgeCount(); e++) {
      line(tag + (graph.source(e) + first) + " " + (graph.target(e) + first), graph.edgeLabel(e));
    }
    if (!gspan) {
      line("g", Objects.requireNonNullElse(graph.name(), String.valueOf(number)));
      if (graph.classLabel() != null) {
        line("x", graph.classLabel());
      }
      text.write('\n');
    }
    countIf(graph.time() != null, "times left out, as the format has none");
    countIf(hasWeights(graph), "weights left out, as the format has none");
    countIf(graph.isDirected(), "directed graphs, to be read back with -directed");
  }

  private void line(String start, String label) throws IOException {
    text.write(start);
    if (!label.isEmpty()) {
      text.write(' ');
      text.write(oneLine(label));
    }
    text.write('\n');
  }
}
