package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.state.SeededRandom;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.Collector;

/**
 * All graphs, parsed once and stored in a random order, so that any range of them is a fair sample
 * however the input was sorted. Each graph gets a seeded random key, and Flink's batch shuffle
 * sorts by it. Each task then writes a pile of files.
 *
 * @param work where the files are
 * @param piles the number of graphs in each task's pile
 */
record Deck(WorkFolder work, List<Long> piles) implements Serializable {
  private static final int GRAPHS_PER_FILE = 5_000;

  /** Runs the job that makes the deck, and adds what the readers have to say to the notes. */
  static Deck shuffle(Cluster cluster, Inputs inputs, WorkFolder work, List<String> notes) {
    StreamExecutionEnvironment job = cluster.newBatchJob();
    int tasks = cluster.parallelism();
    job.fromSequence(0, inputs.files().size() - 1L)
        .setParallelism(tasks)
        .flatMap(
            new Parse(inputs, work),
            Types.TUPLE(Types.INT, PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO))
        .name("Parse")
        .setParallelism(tasks)
        .keyBy(card -> card.f0, Types.INT)
        .transform("Store", Types.VOID, new Store(work))
        .setParallelism(tasks)
        .sinkTo(new DiscardingSink<>())
        .setParallelism(tasks);
    cluster.run(job, "Shuffle the graphs");
    String firstKind = "";
    for (int file = 0; file < inputs.files().size(); file++) {
      StateReader in = work.read("input-" + file);
      String kind = in.readString();
      if (file == 0) {
        firstKind = kind;
      } else if (!kind.equals(firstKind)) {
        throw new InputException(
            "%s holds %s and %s holds %s, which cannot be mined together"
                .formatted(inputs.files().get(0), firstKind, inputs.files().get(file), kind));
      }
      notes.addAll(in.readList(in::readString));
    }
    List<Long> piles = new ArrayList<>();
    for (int pile = 0; pile < tasks; pile++) {
      piles.add(work.read("pile-" + pile).readLong());
    }
    return new Deck(work, piles);
  }

  long size() {
    return piles.stream().mapToLong(Long::longValue).sum();
  }

  /** The graphs from one place up to another. */
  List<Graph> range(long from, long to) {
    List<Graph> graphs = new ArrayList<>();
    long start = 0;
    for (int pile = 0; pile < piles.size(); pile++) {
      long end = Math.min(to - start, piles.get(pile));
      long at = Math.max(0, from - start);
      while (at < end) {
        StateReader in = work.read(fileOf(pile, at));
        List<byte[]> cards = in.readList(in::readBytes);
        for (int i = (int) (at % GRAPHS_PER_FILE); i < cards.size() && at < end; i++, at++) {
          graphs.add(new StateReader(cards.get(i)).readGraph());
        }
      }
      start += piles.get(pile);
    }
    return graphs;
  }

  private static String fileOf(int pile, long place) {
    return "graphs-" + pile + "/" + place / GRAPHS_PER_FILE;
  }

  /** Reads the file with a given number. */
  private record Parse(Inputs inputs, WorkFolder work)
      implements FlatMapFunction<Long, Tuple2<Integer, byte[]>> {
    @Override
    public void flatMap(Long file, Collector<Tuple2<Integer, byte[]>> cards) {
      Cluster.runWithoutRetry(() -> parse(file.intValue(), cards));
    }

    private void parse(int file, Collector<Tuple2<Integer, byte[]>> cards) {
      SeededRandom random = new SeededRandom(file);
      Graph.Kind kind = Graph.Kind.UNDIRECTED;
      try (GraphSource source = inputs.open(inputs.files().get(file))) {
        for (Graph graph = source.next(); graph != null; graph = source.next()) {
          StateWriter out = new StateWriter();
          out.writeGraph(graph.with(null, null, null));
          cards.collect(Tuple2.of(random.nextInt(), out.toBytes()));
          kind = graph.kind();
        }
        String content =
            switch (kind) {
              case MOLECULE -> "molecules";
              case DIRECTED -> "directed graphs";
              case UNDIRECTED, CLIQUE -> "undirected graphs";
            };
        work.write(
            "input-" + file,
            out -> {
              out.writeString(content);
              out.writeList(source.notes(), out::writeString);
            });
      }
    }
  }

  /** Writes one task's pile. */
  private static final class Store extends AbstractStreamOperator<Void>
      implements OneInputStreamOperator<Tuple2<Integer, byte[]>, Void>, BoundedOneInput {
    private static final long serialVersionUID = 1L;

    private final WorkFolder work;
    private final List<byte[]> cards = new ArrayList<>();
    private long stored;

    Store(WorkFolder work) {
      this.work = work;
    }

    @Override
    public void processElement(StreamRecord<Tuple2<Integer, byte[]>> card) {
      cards.add(card.getValue().f1);
      if (cards.size() == GRAPHS_PER_FILE) {
        flush();
      }
    }

    @Override
    public void endInput() {
      flush();
      Cluster.runWithoutRetry(() -> work.write("pile-" + pile(), out -> out.writeLong(stored)));
    }

    private void flush() {
      Cluster.runWithoutRetry(
          () -> work.write(fileOf(pile(), stored), out -> out.writeList(cards, out::writeBytes)));
      stored += cards.size();
      cards.clear();
    }

    private int pile() {
      return getRuntimeContext().getTaskInfo().getIndexOfThisSubtask();
    }
  }
}
