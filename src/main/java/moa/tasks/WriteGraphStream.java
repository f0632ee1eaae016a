package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.MultiChoiceOption;
import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphWriter;
import graphstreams.io.OutputFormat;
import graphstreams.output.OutputFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import moa.graphstreams.Outputs;
import org.jspecify.annotations.Nullable;

/** Writes a stream of graphs to a file, or converts a file from one format to another. */
public final class WriteGraphStream extends GraphTask {
  private static final long serialVersionUID = 1L;

  /** Printed text is a task's result, and so is held in memory. */
  private static final int MAX_PRINTED_CHARS = 16 << 20;

  public FileOption outputOption =
      new FileOption(
          "output",
          'o',
          "The file to write: .gspan, .nel, .smi, .csv (edges) or .graphml, with .gz to compress it.",
          null,
          null,
          true);

  public MultiChoiceOption formatOption =
      new MultiChoiceOption(
          "format",
          'y',
          "The format to write.",
          new String[] {"auto", "gspan", "nel", "smiles", "csv", "graphml"},
          new String[] {
            "by the extension; without a file, SMILES for molecules and otherwise NEList",
            "gSpan's t, v and e lines",
            "MoSS's node and edge list",
            "SMILES with every bond written",
            "an edge list",
            "GraphML"
          },
          0);

  @Override
  public String getPurposeString() {
    return "Writes a stream of graphs as gSpan, NEList, SMILES, an edge list or GraphML.";
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    Path file = outputs.file(outputOption);
    String chosen = formatOption.getChosenLabel().toUpperCase(Locale.ROOT);
    OutputFormat format = chosen.equals("AUTO") ? null : OutputFormat.valueOf(chosen);
    if (file == null) {
      return print(format, monitor);
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (Stream.of(".zip", ".bz2", ".xz", ".zst").anyMatch(name::endsWith)) {
      throw new InputException("cannot write " + file + ": for a compressed file, end it in .gz");
    }
    OutputFormat fileFormat = format == null ? OutputFormat.ofFile(file.toString()) : format;
    long[] count = new long[1];
    try (GraphSource source = openSource(monitor)) {
      OutputFile.replace(
          file,
          bytes -> {
            OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(bytes, 1 << 16) : bytes;
            try (Writer text =
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
              GraphWriter writer = GraphWriter.to(text, fileFormat);
              for (Graph graph = source.next(); graph != null; graph = source.next()) {
                writer.write(graph);
              }
              count[0] = finish(writer);
            }
          });
    }
    return "Wrote " + count[0] + (count[0] == 1 ? " graph to " : " graphs to ") + file;
  }

  private String print(@Nullable OutputFormat chosen, TaskMonitor monitor) {
    StringWriter text = new StringWriter();
    try (GraphSource source = openSource(monitor)) {
      Graph graph = source.next();
      boolean molecules = graph != null && graph.kind() == Graph.Kind.MOLECULE;
      OutputFormat usual = molecules ? OutputFormat.SMILES : OutputFormat.NEL;
      GraphWriter writer = GraphWriter.to(text, chosen == null ? usual : chosen);
      for (; graph != null; graph = source.next()) {
        if (text.getBuffer().length() + 4L * graph.edgeCount() > MAX_PRINTED_CHARS) {
          throw new InputException("the stream is too long to print: give -o FILE, or -i GRAPHS");
        }
        writer.write(graph);
      }
      finish(writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private long finish(GraphWriter writer) throws IOException {
    writer.finish();
    writer.notes().forEach(this::note);
    return writer.written();
  }
}
