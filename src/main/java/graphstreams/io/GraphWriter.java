package graphstreams.io;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes graphs one after another. No format holds all that a graph can have, so {@link #notes}
 * says what was left out or changed. A graph that the format cannot express at all is an {@link
 * InputException}.
 */
public abstract sealed class GraphWriter
    permits TaggedWriter, SmilesWriter, EdgeListWriter, GraphMlWriter {
  private final Map<String, Long> losses = new LinkedHashMap<>();
  private long written;

  GraphWriter() {}

  /** A writer to this text, which should be buffered UTF-8 and which the caller closes. */
  public static GraphWriter to(Writer text, OutputFormat format) {
    return switch (format) {
      case GSPAN, NEL -> new TaggedWriter(text, format == OutputFormat.GSPAN);
      case SMILES -> new SmilesWriter(text);
      case CSV -> new EdgeListWriter(text);
      case GRAPHML -> new GraphMlWriter(text);
    };
  }

  public final void write(Graph graph) throws IOException {
    write(graph, written + 1);
    written++;
  }

  abstract void write(Graph graph, long number) throws IOException;

  /** Writes what follows the last graph. */
  public void finish() throws IOException {}

  public final long written() {
    return written;
  }

  public final List<String> notes() {
    return losses.entrySet().stream().map(loss -> loss.getKey() + ": " + loss.getValue()).toList();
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
