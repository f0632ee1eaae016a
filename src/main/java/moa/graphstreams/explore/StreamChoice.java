package moa.graphstreams.explore;

import graphstreams.Internal;
import graphstreams.explore.ClassColumn;
import graphstreams.io.EdgeInspection;
import graphstreams.io.edges.EdgePreview;
import graphstreams.io.guess.Contents;
import graphstreams.io.guess.FileKind;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.molecules.MoleculePreview.Column;
import java.util.Optional;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import org.jspecify.annotations.Nullable;

/** Chooses the stream for a file, and the options that the file itself suggests. */
@Internal
public final class StreamChoice {
  private StreamChoice() {}

  /** A stream of the right class, with the file and no other option. */
  public static FileBackedGraphStream readerOf(String file) {
    boolean edges = EdgeInspection.isEdgeList(file) || Contents.of(file).kind() == FileKind.TABLE;
    FileBackedGraphStream stream = edges ? new EdgeFileStream() : new GraphFileStream();
    stream.fileOption.setValue(file);
    return stream;
  }

  /**
   * Sets the direction, sides and format of times that an edge list implies, and the column of its
   * truth.
   */
  public static void follow(EdgePreview preview, EdgeFileStream stream) {
    String file = stream.fileOption.getValue();
    if (stream.timeFormatOption.getValue().isEmpty()) {
      stream.timeFormatOption.setValue(EdgeInspection.hiddenTimeFormat(file, preview));
    }
    if (EdgeInspection.isDirected(file, preview)) {
      stream.directedOption.set();
    }
    if (preview.suggestsTwoSides()) {
      stream.bipartiteOption.set();
    }
    EdgePreview.Truth truth = preview.likelyTruth();
    if (truth != null && stream.classColumnOption.getValue().isEmpty()) {
      stream.classColumnOption.setValue(truth.classColumn());
      stream.normalOption.setValue(truth.normalClass());
    }
  }

  /** Sets a molecule table's likeliest class column, unless one is set, and returns the column. */
  public static Optional<Column> follow(
      MoleculePreview table, String focus, GraphFileStream stream) {
    String given = stream.classColumnOption.getValue();
    if (!given.isEmpty()) {
      return ClassColumn.candidates(table).stream()
          .filter(
              column ->
                  column.option().equalsIgnoreCase(given)
                      || String.valueOf(column.index() + 1).equals(given))
          .findFirst();
    }
    Optional<Column> likeliest = ClassColumn.likeliest(table, focus);
    likeliest
        .filter(column -> column.index() != table.chosen().classLabel())
        .ifPresent(column -> stream.classColumnOption.setValue(column.option()));
    return likeliest;
  }

  /** Sets a molecule table's column of dates or years, unless one is set. */
  public static void followTimes(MoleculePreview table, GraphFileStream stream) {
    Column time = table.time();
    if (time != null && stream.timeColumnOption.getValue().isEmpty()) {
      stream.timeColumnOption.setValue(time.option());
    }
  }

  /**
   * The columns of a stream's molecules; null for other graphs, or where the user named the SMILES.
   */
  public static @Nullable MoleculePreview moleculeTable(GraphFileStream stream) {
    boolean told =
        stream.formatOption.getChosenIndex() > 0 || !stream.smilesColumnOption.getValue().isEmpty();
    return told ? null : Contents.of(stream.fileOption.getValue()).preview();
  }
}
