package graphstreamsflink;

import com.github.javacliparser.Option;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Where a learning job's graphs come from: files or a topic. */
interface Feed extends AutoCloseable {
  /** What a run that goes on must keep to, besides the task's options. */
  Map<String, String> settings();

  /** The options of {@code -s} that a run that goes on may change. */
  List<Option> freeOptions();

  /**
   * Adds the reading to a job.
   *
   * @param notes takes a stream of what the reading has to say
   */
  DataStream<KeyedGraph> read(
      StreamExecutionEnvironment job, RunFolder folder, Consumer<DataStream<String>> notes);

  /** Ends what it does beside the job. */
  @Override
  default void close() {}
}
