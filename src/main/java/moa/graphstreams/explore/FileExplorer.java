package moa.graphstreams.explore;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.explore.ClassColumn;
import graphstreams.explore.GraphExplorer;
import graphstreams.explore.NetworkExplorer;
import graphstreams.explore.Origin;
import graphstreams.explore.Wishes;
import graphstreams.explore.Workshop;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.io.EdgeInspection;
import graphstreams.io.bytes.Folder;
import graphstreams.io.edges.EdgePreview;
import graphstreams.io.edges.EdgeSurvey;
import graphstreams.io.edges.columns.ColumnDoubt;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.molecules.MoleculePreview.Column;
import graphstreams.report.Exploration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import moa.streams.EdgeFileStream;
import moa.streams.GraphFileStream;

/** Looks into a file's columns, sets its stream to suit them, and hands it to the core. */
@Internal
public final class FileExplorer {
  private FileExplorer() {}

  /** Explores the first graphs of a file, or with a limit of -1 all. */
  public static Exploration graphs(
      GraphFileStream stream, int limit, Wishes wishes, Workshop shop) {
    MoleculePreview table = StreamChoice.moleculeTable(stream);
    Wishes informed = wishes;
    if (table != null) {
      StreamChoice.followTimes(table, stream);
      Optional<Column> chosen = StreamChoice.follow(table, wishes.focus(), stream);
      List<String> others =
          ClassColumn.candidates(table).stream()
              .filter(column -> !chosen.equals(Optional.of(column)))
              .map(Column::option)
              .toList();
      informed = wishes.withColumns(chosen.map(Column::title).orElse(""), others);
    }
    return GraphExplorer.explore(new StreamOrigin(stream, limit), informed, shop);
  }

  /**
   * Explores an edge list, or a folder with a snapshot in each file.
   *
   * @param mayBeDirected whether the names of the columns may give the edges a direction
   * @param limit the edges to read, with any others of the last one's time; -1 for all
   */
  public static Exploration edges(
      EdgeFileStream stream, boolean mayBeDirected, int limit, Wishes wishes, Workshop shop) {
    String file = stream.fileOption.getValue();
    EdgePreview preview = settled(file, stream);
    StreamChoice.follow(preview, stream);
    if (!mayBeDirected) {
      stream.directedOption.unset();
    }
    shop.fact(
        "Edges",
        (stream.directedOption.isSet()
                ? "directed (-undirected if not)"
                : "undirected (-directed if not)")
            + (stream.bipartiteOption.isSet() ? ", between two kinds of vertex" : ""));
    if (Folder.of(file) != null) {
      return NetworkExplorer.explore(new StreamOrigin(stream, limit), wishes, shop);
    }
    String width = stream.widthOption.getValue();
    stream.widthOption.setValue("");
    if (limit > 0) {
      lastTime(new StreamOrigin(stream, limit))
          .ifPresent(time -> stream.toOption.setValue(time.toString()));
    }
    EdgeSurvey survey = EdgeInspection.survey(file, stream.settings());
    Origin edges = new StreamOrigin(stream, -1);
    return Objects.requireNonNull(preview.columns()).isTimed()
        ? NetworkExplorer.explore(edges, survey, width, wishes, shop)
        : NetworkExplorer.exploreUntimed(edges, survey, width, wishes, shop);
  }

  /** The columns; or a question, which is also asked of a table that may be no network at all. */
  private static EdgePreview settled(String file, EdgeFileStream stream) {
    EdgePreview preview = EdgeInspection.preview(file, stream.settings());
    EdgeColumns columns = preview.columns();
    if (columns == null) {
      throw new InputException(preview.summary() + "; molecules need a column of SMILES");
    }
    int measured = columns.measuredEnd();
    if (measured >= 0) {
      throw new ColumnDoubt(
          file,
          "it may be no network, as the numbers in "
              + columns.table().describe(measured)
              + " look like measurements and not like vertices",
          columns.table(),
          columns);
    }
    if (!preview.isSettled() && columns.lackOnlyTimes()) {
      stream.columnsOption.setValue(columns.option());
      preview = EdgeInspection.preview(file, stream.settings());
    }
    if (!preview.isSettled()) {
      throw new InputException(preview.summary());
    }
    return preview;
  }

  private static Optional<Time> lastTime(Origin edges) {
    return edges.open().toList().stream()
        .map(Graph::time)
        .filter(Objects::nonNull)
        .max(Comparator.comparingDouble(Time::value));
  }
}
