package graphstreams.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** Small files for tests, written with " / " between their lines, under names that tell nothing. */
public abstract class FileCase {
  @TempDir Path folder;
  protected final List<String> warnings = new ArrayList<>();
  protected final GraphFileSettings graphSettings = new GraphFileSettings().warnings(warnings::add);
  protected final EdgeFileSettings edgeSettings = new EdgeFileSettings().warnings(warnings::add);
  protected List<String> notes = List.of();

  protected static String text(String lines) {
    return lines.replace(" / ", "\n") + "\n";
  }

  protected String file(String lines) {
    return file("data.txt", text(lines).getBytes(UTF_8));
  }

  protected String file(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected List<Graph> graphs(String lines) {
    return all(GraphFiles.open(file(lines), graphSettings));
  }

  protected List<Graph> edges(String lines) {
    return all(EdgeFiles.open(file(lines), edgeSettings));
  }

  protected List<Graph> all(GraphSource source) {
    List<Graph> graphs = source.toList();
    notes = source.notes();
    return graphs;
  }

  protected static List<String> shapes(List<Graph> graphs) {
    return graphs.stream().map(Graph::toString).toList();
  }

  protected static List<String> times(List<Graph> graphs) {
    return graphs.stream().map(graph -> String.valueOf(graph.time())).toList();
  }

  public static void assertRefused(ThrowingCallable reading, String... words) {
    assertThatThrownBy(reading)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words)
        .hasMessageNotContaining("\n");
  }
}
