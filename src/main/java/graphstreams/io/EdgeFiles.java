package graphstreams.io;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.bytes.Folder;
import graphstreams.io.bytes.Input;
import graphstreams.io.edges.EdgeLayout;
import graphstreams.io.edges.EdgeLists;
import graphstreams.io.edges.EdgeOptions;
import graphstreams.io.edges.KnownChanges;
import graphstreams.io.edges.columns.NoEdges;
import graphstreams.io.graphs.FolderSource;
import graphstreams.io.guess.FormatGuess;
import graphstreams.io.text.Lines;
import graphstreams.state.GraphLog;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads timestamped edge lists (CSV, TSV, KONECT, SNAP, SocioPatterns) as single edges or as
 * snapshots. A folder is read as one snapshot for each file. File names, compression and bad
 * records are as in {@link GraphFiles}.
 */
public final class EdgeFiles {

  private EdgeFiles() {}

  /** Opens a file as a stream of undirected single edges. The caller closes it. */
  public static GraphSource open(String file) {
    return open(file, new EdgeFileSettings());
  }

  public static GraphSource open(String file, EdgeFileSettings settings) {
    return open(file, settings.edgeOptions(), Resumption.NONE);
  }

  static ResumableSource open(String file, EdgeOptions options, Resumption resumption) {
    Folder folder = options.follow() ? null : Folder.of(file);
    if (folder == null) {
      return EdgeLists.open(file, options, resumption, check(file, options));
    }
    boolean cut = !options.width().isEmpty() && !options.isAutoWidth();
    if (cut || !options.from().isEmpty() || !options.to().isEmpty()) {
      throw new InputException(
          "each file of " + file + " is one snapshot, so -w, -from and -to do not apply");
    }
    EdgeOptions each = options.withoutTimeFormat();
    GraphSource snapshots =
        FolderSource.ofSnapshots(folder, options.read().timeFormat(), one -> whole(one, each));
    return GraphLog.of(KnownChanges.addTo(snapshots, options.read()), resumption);
  }

  /** Reads a whole file into memory. */
  public static List<Graph> read(String file, EdgeFileSettings settings) {
    return open(file, settings).toList();
  }

  private static GraphSource whole(String file, EdgeOptions options) {
    Lines lines = new Lines(file);
    try {
      return whole(lines, options);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /** One file as one graph, which needs no times. A file without edges is a silent snapshot. */
  private static GraphSource whole(Lines lines, EdgeOptions options) {
    try {
      if (!lines.isEmpty()) {
        return EdgeLists.whole(lines, layout(lines, options, false), options);
      }
    } catch (NoEdges e) {
      // A header alone is as silent as an empty file.
    }
    lines.close();
    Graph.Kind kind = options.read().directed() ? Graph.Kind.DIRECTED : Graph.Kind.UNDIRECTED;
    return GraphSource.of(List.of(Graph.builder(kind).build()));
  }

  static EdgeLayout layout(Lines lines, EdgeOptions options, boolean timed) {
    return EdgeLayout.of(lines, options, timed, check(lines.file(), options));
  }

  /** Refuses first lines that are in another format. */
  static Consumer<List<String>> check(String file, EdgeOptions options) {
    return sample ->
        FormatGuess.refuseAsEdges(Input.nameOf(file), sample, !options.columns().isEmpty());
  }
}
