package moa.gui.graphs;

import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.io.EdgeInspection;
import graphstreams.io.bytes.Folder;
import graphstreams.io.edges.EdgePreview;
import graphstreams.io.edges.EdgeSurvey;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.guess.Contents;
import graphstreams.io.guess.FileKind;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.molecules.MoleculePreview.Column;
import graphstreams.report.draw.Wording;
import graphstreams.sketch.Digits;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import moa.graphstreams.explore.StreamChoice;
import moa.graphstreams.explore.StreamOrigin;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import org.jspecify.annotations.Nullable;

/**
 * How a stream reads its file, for the preview. Making one may read the whole file.
 *
 * @param stream the stream, with any options that the file suggests
 * @param titles a title for each column; its number where the file has none
 * @param rows the first rows
 * @param roles the column of each role that this kind of file has, from 0, or -1 for none
 * @param summary what was found, or what is in doubt
 * @param survey the span and width of an edge list that can be read
 */
record FileLook(
    FileBackedGraphStream stream,
    List<String> titles,
    List<List<String>> rows,
    Map<Role, Integer> roles,
    String summary,
    boolean inDoubt,
    @Nullable EdgeSurvey survey) {
  private static final int GRAPHS_SHOWN = 12;

  /**
   * What a column may be read as, and the option that names it, unless that is {@code -columns}.
   */
  enum Role {
    SOURCE("Source", ""),
    TARGET("Target", ""),
    TIME("Time", ""),
    LABEL("Label", ""),
    WEIGHT("Weight", "weightColumn"),
    SMILES("SMILES", "smilesColumn"),
    NAME("Name", "nameColumn"),
    CLASS("Class", "classColumn"),
    DATE("Time", "timeColumn");

    final String title;
    final String option;

    Role(String title, String option) {
      this.title = title;
      this.option = option;
    }
  }

  /** A first look, which chooses the stream and its options as {@code ExploreGraphs} does. */
  static FileLook first(String file) {
    FileBackedGraphStream stream = StreamChoice.readerOf(file);
    if (stream instanceof EdgeFileStream edges) {
      edges.widthOption.setValue(Folder.of(file) == null ? "auto" : "");
      try {
        StreamChoice.follow(EdgeInspection.preview(file, edges.settings()), edges);
      } catch (InputException e) {
        // The look below shows it.
      }
    }
    return at(stream);
  }

  static FileLook at(FileBackedGraphStream stream) {
    try {
      return stream instanceof EdgeFileStream edges
          ? atEdges(edges)
          : atGraphs((GraphFileStream) stream);
    } catch (InputException e) {
      return new FileLook(
          stream, List.of(), List.of(), Map.of(), String.valueOf(e.getMessage()), true, null);
    }
  }

  private static FileLook atEdges(EdgeFileStream stream) {
    String file = stream.fileOption.getValue();
    EdgePreview preview = EdgeInspection.preview(file, stream.settings());
    List<EdgePreview.Role> found = preview.roles();
    List<String> titles =
        IntStream.range(0, found.size())
            .mapToObj(
                c ->
                    c < preview.header().size() && !preview.header().get(c).isEmpty()
                        ? preview.header().get(c)
                        : String.valueOf(c + 1))
            .toList();
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    for (Role role : List.of(Role.SOURCE, Role.TARGET, Role.TIME, Role.LABEL, Role.WEIGHT)) {
      roles.put(role, found.indexOf(EdgePreview.Role.valueOf(role.name())));
    }
    EdgeColumns columns = preview.columns();
    if (!preview.isSettled() || (columns != null && columns.measuredEnd() >= 0)) {
      return new FileLook(
          stream,
          titles,
          preview.firstRows(),
          roles,
          "The columns are in doubt. Check the likeliest, below, and press Use these.",
          true,
          null);
    }
    EdgeSurvey survey =
        Folder.of(file) == null ? EdgeInspection.survey(file, stream.settings()) : null;
    String summary =
        survey == null
            ? "A snapshot in each file; below is the first."
            : Digits.count(survey.edges(), "edge")
                + " from "
                + Wording.time(survey.first())
                + " to "
                + Wording.time(survey.last())
                + (survey.skippedRows() == 0
                    ? ""
                    : "; " + Digits.count(survey.skippedRows(), "row") + " skipped")
                + (survey.strays() == 0 ? "" : "; " + Digits.count(survey.strays(), "stray time"))
                + ". The width auto is "
                + survey.autoWidth()
                + ".";
    return new FileLook(stream, titles, preview.firstRows(), roles, summary, false, survey);
  }

  private static FileLook atGraphs(GraphFileStream stream) {
    Contents contents = Contents.of(stream.fileOption.getValue());
    MoleculePreview table = contents.preview();
    String summary = "Read as " + contents.kind().title() + ".";
    if (table == null || table.titles().isEmpty()) {
      List<List<String>> rows =
          new StreamOrigin(stream, GRAPHS_SHOWN)
              .open().toList().stream().map(FileLook::row).toList();
      return new FileLook(
          stream,
          List.of("Name", "Class", "Vertices", "Edges", "Graph"),
          rows,
          Map.of(),
          summary,
          false,
          null);
    }
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    if (contents.kind() == FileKind.SMILES) {
      roles.put(Role.SMILES, given(stream.smilesColumnOption, table, table.chosen().smiles()));
    }
    roles.put(Role.NAME, given(stream.nameColumnOption, table, table.chosen().name()));
    int classes =
        StreamChoice.follow(table, "", stream)
            .map(Column::index)
            .orElse(table.chosen().classLabel());
    roles.put(Role.CLASS, given(stream.classColumnOption, table, classes));
    StreamChoice.followTimes(table, stream);
    roles.put(Role.DATE, given(stream.timeColumnOption, table, table.chosen().time()));
    return new FileLook(stream, table.titles(), table.rows(), roles, summary, false, null);
  }

  private static int given(StringOption option, MoleculePreview table, int otherwise) {
    String value = option.getValue();
    return value.isEmpty()
        ? otherwise
        : value.matches("\\d{1,6}") ? Integer.parseInt(value) - 1 : table.titles().indexOf(value);
  }

  private static List<String> row(Graph graph) {
    return List.of(
        Objects.toString(graph.name(), ""),
        Objects.toString(graph.classLabel(), ""),
        Digits.count(graph.vertexCount()),
        Digits.count(graph.edgeCount()),
        graph.edgeCount() > 1000 ? "" : Wording.clip(graph.toString(), 200));
  }

  /** What an option takes for a column: its title if that is a safe name, or else its number. */
  String optionFor(int column) {
    String title = titles.get(column);
    return title.matches("\\p{L}[^,+]*") && Collections.frequency(titles, title) == 1
        ? title
        : String.valueOf(column + 1);
  }
}
