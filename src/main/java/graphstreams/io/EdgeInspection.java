package graphstreams.io;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.GraphSource;
import graphstreams.io.bytes.Folder;
import graphstreams.io.edges.EdgeLayout;
import graphstreams.io.edges.EdgeLists;
import graphstreams.io.edges.EdgeOptions;
import graphstreams.io.edges.EdgePreview;
import graphstreams.io.edges.EdgeSurvey;
import graphstreams.io.edges.columns.ColumnDoubt;
import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.edges.columns.EdgeColumns.Basis;
import graphstreams.io.edges.columns.EndOrder;
import graphstreams.io.text.Lines;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import org.jspecify.annotations.Nullable;

/**
 * Looks at a file as {@link EdgeFiles} would read it. Each call opens the file anew, so none suits
 * standard input.
 */
@Internal
public final class EdgeInspection {
  private EdgeInspection() {}

  /** The settings as the readers in {@code io.edges} take them. */
  public static EdgeOptions optionsOf(EdgeFileSettings settings) {
    return settings.edgeOptions();
  }

  /**
   * Whether the evidence says that a file is an edge list, or a folder of them. It may still lack
   * times, or leave a doubt that {@link #preview} shows. False for a file that cannot be read.
   */
  public static boolean isEdgeList(String file) {
    try {
      if (Folder.of(file) != null) {
        try (GraphSource snapshots = EdgeFiles.open(file, quiet(new EdgeFileSettings()))) {
          return snapshots.next() != null && !holdsGraphs(file);
        }
      }
      EdgeColumns columns = likeliest(file);
      if (columns == null) {
        return false;
      }
      boolean certain = columns.basis() == Basis.ADDRESSES || columns.suggestDirection();
      return certain || (isLikely(columns) && !holdsGraphs(file));
    } catch (InputException e) {
      return false;
    }
  }

  /** Under a header that names no ends, any table has two columns that could be taken for them. */
  private static boolean isLikely(EdgeColumns columns) {
    TableLayout table = columns.table();
    boolean bare = table.header().isEmpty();
    return switch (columns.basis()) {
      case PLACE -> bare || (columns.isTimed() && table.width() == 3);
      case DOUBTFUL -> bare && columns.isTimed();
      default -> true;
    };
  }

  private static @Nullable EdgeColumns likeliest(String file) {
    try {
      return preview(file, new EdgeFileSettings()).columns();
    } catch (InputException e) {
      // Times of an unknown form, or a question about them, do not make it something else.
      try (Lines lines = new Lines(file)) {
        return EdgeFiles.layout(lines, new EdgeFileSettings().edgeOptions(), false).columns();
      }
    }
  }

  private static <S extends ReadSettings<S>> S quiet(S settings) {
    return settings.warnings(warning -> {});
  }

  private static boolean holdsGraphs(String file) {
    try (GraphSource graphs = GraphFiles.open(file, quiet(new GraphFileSettings()))) {
      return graphs.next() != null;
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * The first rows and their columns, or the doubt about them; for a folder, of its first file.
   *
   * @throws InputException for any other fault, such as a format that is no table
   */
  public static EdgePreview preview(String file, EdgeFileSettings settings) {
    try (Lines lines = firstFile(file)) {
      return EdgePreview.of(
          EdgeFiles.layout(lines, settings.edgeOptions(), Folder.of(file) == null));
    } catch (ColumnDoubt doubt) {
      return EdgePreview.of(doubt);
    }
  }

  /** The {@code -timeFormat} of dates that would be read as plain numbers; otherwise empty. */
  public static String hiddenTimeFormat(String file, EdgePreview preview) {
    EdgeLayout layout = preview.layout();
    if (layout == null || !layout.columns().isTimed()) {
      return "";
    }
    try (Lines lines = new Lines(file)) {
      int column = layout.columns().time().columns().get(0);
      return layout.times().hidesDates(lines, preview.table(), column) ? TimeFormat.SIX_DIGITS : "";
    }
  }

  /**
   * Whether the edges have a direction: as the file says in words, or else as the names of its
   * columns say, unless its rows show otherwise.
   */
  public static boolean isDirected(String file, EdgePreview preview) {
    EdgeColumns columns = preview.columns();
    if (columns == null || !preview.suggestsDirection() || preview.statesDirection()) {
      return preview.suggestsDirection();
    }
    try (Lines lines = firstFile(file)) {
      return !EndOrder.showsNoDirection(lines, columns);
    }
  }

  private static Lines firstFile(String file) {
    Folder folder = Folder.of(file);
    return new Lines(folder == null ? file : folder.files().get(0));
  }

  /** Reads the whole file once, without warnings. Not for a folder of snapshots. */
  public static EdgeSurvey survey(String file, EdgeFileSettings settings) {
    EdgeOptions options = settings.edgeOptions();
    return EdgeLists.survey(file, options, EdgeFiles.check(file, options));
  }

  /** Opens a file as {@link EdgeFiles} does, for a run that saves itself or goes on. */
  public static ResumableSource resume(String file, EdgeFileSettings settings, Resumption how) {
    return EdgeFiles.open(file, settings.edgeOptions(), how);
  }
}
