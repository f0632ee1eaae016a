package graphstreams.io.graphs;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.bytes.Folder;
import graphstreams.io.graphs.FileTimes.Timed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of all the files of a folder, one file after another. A graph without a name takes
 * that of its file, and one without a time the time in that name.
 */
@Internal
public final class FolderSource implements GraphSource {
  private static final int MOST_NOTES = 20;

  private final List<Timed> files;
  private final Function<String, GraphSource> reader;
  private final String summary;

  /** The files that each note was made for, of which only the first is named. */
  private final Map<String, List<String>> noted = new LinkedHashMap<>();

  private @Nullable GraphSource current;
  private long otherNotes;
  private int done;

  private FolderSource(
      Folder folder, List<Timed> files, String what, Function<String, GraphSource> reader) {
    this.files = files;
    this.reader = reader;
    summary =
        "%s: read %d %s, from %s to %s%s"
            .formatted(
                folder.name(),
                files.size(),
                what,
                Folder.baseName(files.get(0).file()),
                Folder.baseName(files.get(files.size() - 1).file()),
                folder.others() > 0 ? "; files that are no data: " + folder.others() : "");
    current = reader.apply(files.get(0).file());
  }

  /** Files of graphs, which must have one extension. */
  public static GraphSource ofGraphs(
      Folder folder, String timeFormat, Function<String, GraphSource> reader) {
    if (folder.files().stream().map(Folder::extension).distinct().count() > 1) {
      throw folder.chooseOne("is a folder or archive of several files of different kinds");
    }
    return new FolderSource(folder, FileTimes.dated(folder, timeFormat), "files", reader);
  }

  /**
   * A snapshot in each file. The names must differ only in their digits, which keeps out the tables
   * of vertices, of labels and the like that often lie beside an edge list.
   */
  public static GraphSource ofSnapshots(
      Folder folder, String timeFormat, Function<String, GraphSource> reader) {
    if (folder.files().stream().map(file -> file.replaceAll("\\d+", "0")).distinct().count() > 1) {
      throw folder.chooseOne(
          "has several files that are not named alike with a date or a number, as snapshots are");
    }
    if (Folder.baseName(folder.files().get(0)).matches("part[-._]\\d.*")) {
      throw folder.chooseOne("holds the parts of one table, not snapshots, so join them or choose");
    }
    return new FolderSource(
        folder, FileTimes.numbered(folder, timeFormat), "files as snapshots", reader);
  }

  @Override
  public @Nullable Graph next() {
    while (current != null) {
      Graph graph = current.next();
      Timed file = files.get(done);
      if (graph != null) {
        return graph.with(
            graph.time() == null ? file.time() : graph.time(),
            graph.name() == null ? Folder.baseName(file.file()) : graph.name(),
            graph.classLabel());
      }
      close();
      current = ++done < files.size() ? reader.apply(files.get(done).file()) : null;
    }
    return null;
  }

  @Override
  public double progress() {
    return (done + (current == null ? 0 : Math.max(0, current.progress()))) / files.size();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(summary));
    noted.forEach(
        (note, where) ->
            notes.add(
                where.get(0)
                    + note
                    + (where.size() > 1 ? " (and so in " + (where.size() - 1) + " more)" : "")));
    if (otherNotes > 0) {
      notes.add("further notes on single files: " + otherNotes);
    }
    notes.addAll(current == null ? List.of() : current.notes());
    return notes;
  }

  @Override
  public void close() {
    if (current != null) {
      current.close();
      String file = files.get(done).file();
      for (String note : current.notes()) {
        String rest = note.startsWith(file) ? note.substring(file.length()) : ": " + note;
        if (noted.size() < MOST_NOTES || noted.containsKey(rest)) {
          noted.computeIfAbsent(rest, any -> new ArrayList<>()).add(file);
        } else {
          otherNotes++;
        }
      }
      current = null;
    }
  }
}
