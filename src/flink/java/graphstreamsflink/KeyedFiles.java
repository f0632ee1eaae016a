package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.reader.BulkFormat;
import org.apache.flink.connector.file.src.util.CheckpointedPosition;
import org.apache.flink.connector.file.src.util.IteratorResultIterator;
import org.apache.flink.core.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Lets Flink's file source read our formats, with each file's name as its key. A file is one split,
 * which keeps its order. Its position is a count of graphs, so a restored reader parses the file
 * again up to there.
 *
 * @param inputs the files
 */
record KeyedFiles(Inputs inputs) implements BulkFormat<KeyedGraph, FileSourceSplit> {
  /** The vertices and edges that are handed over at once. */
  private static final int BATCH_SIZE = 4096;

  /** A split's id names its file, which may be an example in the jar; Flink never opens it. */
  private static final Path NO_PATH = new Path("/");

  FileSource<KeyedGraph> source() {
    List<String> files = inputs.files();
    return FileSource.forBulkFileFormat(this, NO_PATH)
        .setFileEnumerator(
            () ->
                (paths, wanted) ->
                    files.stream().map(f -> new FileSourceSplit(f, NO_PATH, 0, 0, 0, 0)).toList())
        .build();
  }

  @Override
  public Reader<KeyedGraph> createReader(Configuration config, FileSourceSplit split) {
    return restoreReader(config, split);
  }

  @Override
  public Reader<KeyedGraph> restoreReader(Configuration config, FileSourceSplit split) {
    long done = split.getReaderPosition().map(at -> at.getRecordsAfterOffset()).orElse(0L);
    String file = split.splitId();
    return new GraphReader(file, Cluster.withoutRetry(() -> inputs.open(file)), done);
  }

  @Override
  public boolean isSplittable() {
    return false;
  }

  @Override
  public TypeInformation<KeyedGraph> getProducedType() {
    return KeyedGraph.TYPE;
  }

  private static final class GraphReader implements Reader<KeyedGraph> {
    private final String key;
    private final GraphSource source;
    private final long done;
    private long read;

    GraphReader(String file, GraphSource source, long done) {
      this.key = Inputs.shortName(file);
      this.source = source;
      this.done = done;
    }

    @Override
    public @Nullable RecordIterator<KeyedGraph> readBatch() {
      List<KeyedGraph> batch = Cluster.withoutRetry(this::nextGraphs);
      if (batch.isEmpty()) {
        source.notes().forEach(note -> System.err.println("Note: " + note));
        return null;
      }
      return new IteratorResultIterator<>(
          batch.iterator(), CheckpointedPosition.NO_OFFSET, read - batch.size());
    }

    private List<KeyedGraph> nextGraphs() {
      List<KeyedGraph> batch = new ArrayList<>();
      long size = 0;
      while (size < BATCH_SIZE) {
        Graph graph = source.next();
        if (graph == null) {
          if (read < done) {
            throw new InputException(key + " has fewer graphs than the checkpoint has seen");
          }
          break;
        } else if (++read > done) {
          batch.add(new KeyedGraph(key, graph));
          size += 1L + graph.vertexCount() + graph.edgeCount();
        }
      }
      return batch;
    }

    @Override
    public void close() {
      source.close();
    }
  }
}
