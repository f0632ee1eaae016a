package moa.graphstreams.explore;

import graphstreams.Internal;
import graphstreams.explore.ClassColumn;
import graphstreams.io.EdgeInspection;
import graphstreams.io.edges.EdgeLayout;
import graphstreams.io.edges.EdgePreview;
import graphstreams.io.edges.EdgeSurvey;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.guess.Contents;
import graphstreams.io.guess.FileKind;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.molecules.MoleculePreview.Column;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import org.jspecify.annotations.Nullable;

/** Chooses the stream for a file, and the options that the file itself suggests. */
@Internal
public final class StreamChoice {
  /** The format that the reader offers for numbers of six digits that may be dates. */
  private static final String PACKED_DATE = "yyMMdd";

  private StreamChoice() {}

  /** A stream of the right class, with the file and no other option. */
  public static FileBackedGraphStream readerOf(String file) {
    boolean edges = EdgeInspection.isEdgeList(file) || Contents.of(file).kind() == FileKind.TABLE;
    FileBackedGraphStream stream = edges ? new EdgeFileStream() : new GraphFileStream();
    stream.fileOption.setValue(file);
    return stream;
  }

  /** Sets the direction and sides that an edge list's names imply, and the column of its truth. */
  public static void follow(EdgePreview preview, EdgeFileStream stream) {
    if (preview.suggestsDirection() && !hasSortedEnds(preview)) {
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

  /**
   * The columns of a stream's molecules; null for other graphs, or where the user named the SMILES.
   */
  public static @Nullable MoleculePreview moleculeTable(GraphFileStream stream) {
    boolean told =
        stream.formatOption.getChosenIndex() > 0 || !stream.smilesColumnOption.getValue().isEmpty();
    return told ? null : Contents.of(stream.fileOption.getValue()).preview();
  }

  /**
   * Programs write an undirected edge with its lesser end first, whatever they call the columns.
   */
  private static boolean hasSortedEnds(EdgePreview preview) {
    EdgeColumns columns = preview.columns();
    if (columns == null) {
      return false;
    }
    List<String> sources = preview.table().cells(columns.source());
    List<String> targets = preview.table().cells(columns.target());
    Comparator<String> byNumber =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    // Only where the two columns share vertices, as ids of two kinds may be sorted by their form.
    return sources.size() == targets.size()
        && new HashSet<>(sources).size() >= 10
        && !Collections.disjoint(new HashSet<>(sources), targets)
        && Stream.of(byNumber, Comparator.<String>naturalOrder())
            .anyMatch(
                order ->
                    IntStream.range(0, sources.size())
                        .allMatch(row -> order.compare(sources.get(row), targets.get(row)) <= 0));
  }

  /**
   * Reads an edge list once. Numbers that only begin like yyMMdd are left as numbers, and numbers
   * that are such dates to the last row are set to be read so.
   */
  public static EdgeSurvey survey(EdgePreview preview, EdgeFileStream stream) {
    String file = stream.fileOption.getValue();
    EdgeSurvey asNumbers = EdgeInspection.survey(file, stream.settings());
    EdgeLayout layout = preview.layout();
    if (layout == null
        || !layout.times().description().endsWith(PACKED_DATE)
        || !stream.fromOption.getValue().isEmpty()
        || !stream.toOption.getValue().isEmpty()) {
      return asNumbers;
    }
    EdgeSurvey asDates = EdgeInspection.survey(file, stream.settings().timeFormat(PACKED_DATE));
    // A counter would run through the days 32 to 99 of a month.
    if (asDates.skippedRows() > asNumbers.skippedRows()
        || asNumbers.last().value() - asNumbers.first().value() < 100) {
      return asNumbers;
    }
    stream.timeFormatOption.setValue(PACKED_DATE);
    return asDates;
  }
}
