package graphstreams.io;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.io.write.EdgeListWriter;
import graphstreams.io.write.FormatWriter;
import graphstreams.io.write.GraphMlWriter;
import graphstreams.io.write.SmilesWriter;
import graphstreams.io.write.TaggedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes graphs one after another. No format holds all that a graph can have, so {@link #notes}
 * says what was left out or changed. A graph that the format cannot express at all is an {@link
 * InputException}.
 */
public final class GraphWriter {
  private final FormatWriter writer;

  GraphWriter(FormatWriter writer) {
    this.writer = writer;
  }

  /** A writer to this text, which should be buffered UTF-8 and which the caller closes. */
  public static GraphWriter to(Writer text, OutputFormat format) {
    return new GraphWriter(
        switch (format) {
          case GSPAN, NEL -> new TaggedWriter(text, format == OutputFormat.GSPAN);
          case SMILES -> new SmilesWriter(text);
          case CSV -> new EdgeListWriter(text);
          case GRAPHML -> new GraphMlWriter(text);
        });
  }

  public void write(Graph graph) throws IOException {
    writer.write(graph);
  }

  /** Writes what follows the last graph. */
  public void finish() throws IOException {
    writer.finish();
  }

  public long written() {
    return writer.written();
  }

  public List<String> notes() {
    return writer.notes();
  }
}
