package graphstreamsflink;

import com.github.javacliparser.Option;
import graphstreams.InputException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/**
 * One stream for each file, whose name is its key.
 *
 * @param inputs the files
 */
record FileFeed(Inputs inputs) implements Feed {
  FileFeed {
    Set<String> keys = new HashSet<>();
    for (String file : inputs.files()) {
      if (!keys.add(Inputs.shortName(file))) {
        throw new InputException(
            "two inputs are named " + Inputs.shortName(file) + ", and a file's name is its key");
      }
    }
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("the files", inputs.files().toString());
    inputs.places().forEach(file -> settings.put(file + " as", file.stamp()));
    return settings;
  }

  @Override
  public List<Option> freeOptions() {
    return List.of(inputs.reader().fileOption);
  }

  @Override
  public DataStream<KeyedGraph> read(
      StreamExecutionEnvironment job, RunFolder folder, Consumer<DataStream<String>> notes) {
    return job.fromSource(new KeyedFiles(inputs).source(), WatermarkStrategy.noWatermarks(), "Read")
        .uid("read");
  }
}
