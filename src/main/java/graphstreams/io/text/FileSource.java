package graphstreams.io.text;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.state.Growing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every reader does alike: the end of the input, progress and notes. */
@Internal
public abstract class FileSource implements GraphSource, Growing {
  /** The most vertices, and the most edges, that one graph of a file may have. */
  public static final int MAX_SIZE = 10_000_000;

  public final Lines lines;
  protected final ReadLog log;
  private boolean ended;
  private boolean unsettled;
  private long graphs;
  private volatile long settled;

  protected FileSource(Lines lines, ReadLog log) {
    this.lines = lines;
    this.log = log;
  }

  /** The next good record, or null at the end. */
  protected abstract @Nullable Graph read();

  @Override
  public final @Nullable Graph next() {
    Graph graph = ended ? null : read();
    if (graph == null && !ended) {
      close();
      log.finish();
    }
    if (graph != null) {
      unsettled = unsettled || mayGrow();
      graphs++;
      if (!unsettled) {
        settled = graphs;
      }
    }
    return graph;
  }

  /** Whether more input could change the graph just read. */
  protected boolean mayGrow() {
    return lines.ranOut();
  }

  @Override
  public final long settled() {
    return lines.isChecked() ? settled : 0;
  }

  @Override
  public double progress() {
    return ended ? 1 : lines.progress();
  }

  @Override
  public final List<String> notes() {
    List<String> notes = log.notes();
    notes.addAll(lines.notes());
    return notes;
  }

  @Override
  public final void close() {
    ended = true;
    lines.close();
  }

  public static @Nullable String orNull(String cell) {
    return cell.isEmpty() ? null : cell;
  }
}
