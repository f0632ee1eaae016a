package graphstreams.run;

import graphstreams.drift.Change;
import graphstreams.drift.NetworkDetector;
import graphstreams.drift.VertexTable;
import graphstreams.graph.Graph;
import graphstreams.output.GephiFile;
import graphstreams.sketch.Digits;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a run on a network adds on request: names from a table, and a file for each alarm. */
final class VertexDetails {
  /** Unknown vertices are counted up to this many. */
  private static final int MOST_UNKNOWN = 1000;

  private final NetworkDetector detector;
  private final VertexTable table;
  private final GephiFile.@Nullable Format format;
  private final TreeSet<String> unknown = new TreeSet<>();
  private boolean matched;

  VertexDetails(NetworkDetector detector, VertexTable table, GephiFile.@Nullable Format format) {
    this.detector = detector;
    this.table = table;
    this.format = format;
    detector.nameVertices(table);
  }

  void accept(long index, Graph graph, List<Change> changes, RunFiles files) {
    if (format != null && index == 1) {
      // They would pass for alarms of this run.
      files.setAside(format.files());
    }
    for (int v = 0; !table.isEmpty() && v < graph.vertexCount(); v++) {
      if (table.has(graph.vertexLabel(v))) {
        matched = true;
      } else if (unknown.size() < MOST_UNKNOWN) {
        unknown.add(graph.vertexLabel(v));
      }
    }
    for (Change change : changes) {
      if (format != null && change.isAlarm() && files.areKept()) {
        files.replace(
            format.fileOf(change),
            new GephiFile(format, change, detector.networkOf(change), table));
      }
    }
  }

  /** Says so if the table lacks vertices of the stream. */
  Optional<String> note() {
    if (unknown.isEmpty()) {
      return Optional.empty();
    }
    String count =
        Digits.count(unknown.size()) + (unknown.size() == MOST_UNKNOWN ? " or more" : "");
    return Optional.of(
        "The table of vertices lacks "
            + (matched ? count + " of the stream's" : "all of the stream's")
            + ", such as '"
            + unknown.first()
            + (matched ? "'." : "': put the labels in its first column, or call theirs id."));
  }
}
