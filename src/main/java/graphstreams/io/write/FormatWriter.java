package graphstreams.io.write;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.io.text.Lines;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes graphs in one format, and counts what the format cannot hold. */
@Internal
public abstract class FormatWriter {
  private final Map<String, Long> losses = new LinkedHashMap<>();
  private long written;

  public final void write(Graph graph) throws IOException {
    write(graph, written + 1);
    written++;
  }

  public abstract void write(Graph graph, long number) throws IOException;

  /** Writes what follows the last graph. */
  public void finish() throws IOException {}

  public final long written() {
    return written;
  }

  public final List<String> notes() {
    return losses.entrySet().stream().map(loss -> loss.getKey() + ": " + loss.getValue()).toList();
  }

  /** Whether any edge has another weight than 1. */
  static boolean hasWeights(Graph graph) {
    return graph.isWeighted()
        && IntStream.range(0, graph.edgeCount()).anyMatch(e -> graph.weight(e) != 1);
  }

  static String weight(Graph graph, int edge) {
    return BigDecimal.valueOf(graph.weight(edge)).stripTrailingZeros().toPlainString();
  }

  final void countIf(boolean happened, String loss) {
    if (happened) {
      losses.merge(loss, 1L, Long::sum);
    }
  }

  /** The text as a line can hold it: without line breaks, and without blanks at its ends. */
  final String oneLine(String text) {
    boolean clean =
        text.isEmpty()
            || !(Lines.isBlank(text.charAt(0)) || Lines.isBlank(text.charAt(text.length() - 1)));
    for (int i = 0; clean && i < text.length(); i++) {
      clean = text.charAt(i) >= ' ' || text.charAt(i) == '\t';
    }
    countIf(!clean, "labels written without their line breaks or outer blanks");
    return clean ? text : text.replaceAll("[\\x00-\\x1f]", " ").strip();
  }
}
