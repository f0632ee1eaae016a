package graphstreamsflink;

import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.state.StateReader;
import graphstreamsflink.PartitionedMiner.Step;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.Collector;

/**
 * A deck in equal parts, with one Flink job for each pass. A task takes its parts one at a time and
 * merges their results, so the client reads one result for each task.
 *
 * @param cluster where the passes run
 * @param deck the graphs
 * @param parts how many parts they make
 */
record FlinkParts(Cluster cluster, Deck deck, long parts) implements PartitionedMiner.Parts {
  private static final String PATTERNS = "patterns";
  private static final String RESULT = "result-";

  @Override
  public long graphCount() {
    return deck.size();
  }

  @Override
  public Collection<Pattern> pass(Step step, List<Graph> patterns) {
    deck.work().write(PATTERNS, out -> out.writeList(patterns, out::writeGraph));
    int tasks = (int) Math.min(parts, cluster.parallelism());
    String name = step.getClass().getSimpleName();
    StreamExecutionEnvironment job = cluster.newBatchJob();
    job.fromSequence(0, tasks - 1L)
        .setParallelism(tasks)
        .flatMap(new Share(step, deck, parts, tasks), Types.VOID)
        .name(name)
        .setParallelism(tasks)
        .sinkTo(new DiscardingSink<>())
        .setParallelism(tasks);
    cluster.run(job, name + " " + parts + " parts");
    Map<String, Pattern> sums = new TreeMap<>();
    for (int task = 0; task < tasks; task++) {
      StateReader in = deck.work().read(RESULT + task);
      PartitionedMiner.add(
          in.readList(() -> new Pattern(in.readGraph(), in.readLong(), in.readLong())), sums);
    }
    return sums.values();
  }

  /** Does the share of the task with a given number. */
  private record Share(Step step, Deck deck, long parts, int tasks)
      implements FlatMapFunction<Long, Void> {
    @Override
    public void flatMap(Long task, Collector<Void> nothing) {
      Cluster.runWithoutRetry(() -> run(task));
    }

    private void run(long task) {
      StateReader in = deck.work().read(PATTERNS);
      List<Graph> patterns = in.readList(in::readGraph);
      Map<String, Pattern> sums = new TreeMap<>();
      for (long part = task; part < parts; part += tasks) {
        PartitionedMiner.add(step.on(deck.range(start(part), start(part + 1)), patterns), sums);
      }
      deck.work()
          .write(
              RESULT + task,
              out ->
                  out.writeList(
                      sums.values(),
                      pattern -> {
                        out.writeGraph(pattern.graph());
                        out.writeLong(pattern.support());
                        out.writeLong(pattern.counted());
                      }));
    }

    private long start(long part) {
      return part * (deck.size() / parts) + Math.min(part, deck.size() % parts);
    }
  }
}
