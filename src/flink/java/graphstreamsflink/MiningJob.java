package graphstreamsflink;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import graphstreams.output.Csv;
import graphstreams.output.PatternTable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import moa.graphstreams.MiningOptions;
import moa.graphstreams.Outputs;
import moa.graphstreams.SmartsOptions;
import moa.tasks.GraphTaskResult;
import moa.tasks.MineSubgraphs;
import org.jspecify.annotations.Nullable;

/** {@code MineSubgraphs} for more graphs than one heap holds. */
final class MiningJob implements FlinkJob {
  /** Below this support in a part, its chance patterns cost more than another task saves. */
  private static final int STEADY_SUPPORT = 50;

  private final MineSubgraphs task = new MineSubgraphs();

  private final IntOption partSizeOption =
      new IntOption(
          "partSize",
          'Z',
          "The most graphs that a task holds at once.",
          100_000,
          1,
          Integer.MAX_VALUE);

  private final FileOption workOption =
      new FileOption(
          "work",
          'W',
          "A folder for temporary files that all machines share (default: that of -o).",
          null,
          null,
          true);

  @Override
  public MineSubgraphs task() {
    return task;
  }

  @Override
  public List<Option> options() {
    return List.of(
        task.fileOption,
        task.streamOption,
        task.supportOption,
        task.kindOption,
        task.deltaOption,
        task.minEdgesOption,
        task.maxEdgesOption,
        task.ringsOption,
        task.budgetOption,
        task.outputOption,
        partSizeOption,
        workOption);
  }

  @Override
  public GraphTaskResult run(Cluster cluster) {
    Inputs inputs = Inputs.of(task);
    PartitionedMiner miner = miner();
    Place output = output(inputs);
    WorkFolder work = WorkFolder.newIn(workParent(output));
    List<String> notes = new ArrayList<>();
    List<Pattern> patterns;
    try {
      Deck deck = Deck.shuffle(cluster, inputs, work, notes);
      long least = miner.support().atLeast(deck.size());
      long parts = partCount(deck.size(), least, cluster.parallelism());
      patterns = miner.mine(new FlinkParts(cluster, deck, parts));
      notes.add(
          String.format(
              Locale.ROOT,
              "Support %s means at least %d of %d graphs. Parts mined: %d.",
              miner.support(),
              least,
              deck.size(),
              parts));
    } finally {
      work.delete();
    }
    String table = Csv.text(PatternTable.of(patterns, SmartsOptions.of(task)));
    if (output == null) {
      return new GraphTaskResult(table, notes);
    }
    output.replace(out -> out.write(table.getBytes(StandardCharsets.UTF_8)));
    String what = patterns.size() + " " + task.kindOption.getChosenLabel() + " patterns";
    return new GraphTaskResult("Wrote " + what + " to " + output, notes);
  }

  /** Enough parts for each to fit, and if their support allows, equally many for every task. */
  private long partCount(long graphs, long least, int tasks) {
    long fitting = (graphs - 1) / partSizeOption.getValue() + 1;
    long even = ((fitting - 1) / tasks + 1) * tasks;
    return Math.max(fitting, Math.min(even, Math.min(least, graphs) / STEADY_SUPPORT));
  }

  private @Nullable Place output(Inputs inputs) {
    if (task.outputOption.getFile() == null) {
      return null;
    }
    Place output = Place.of(task.outputOption.getValue());
    if (inputs.places().contains(output)) {
      throw new InputException("will not write " + output + ": it is an input of this task");
    } else if (output.isLocal()) {
      new Outputs(task, inputs.paths()).file(task.outputOption);
    }
    return output;
  }

  private Place workParent(@Nullable Place output) {
    if (workOption.getFile() != null) {
      return Place.of(workOption.getValue());
    } else if (output != null
        && (!output.isLocal() || !output.exists() || Files.isRegularFile(output.local()))) {
      return output.parent();
    } else if (!Cluster.isEmbedded()) {
      throw new InputException("name a folder that all machines share with -work");
    }
    return Place.of(System.getProperty("java.io.tmpdir"));
  }

  private PartitionedMiner miner() {
    return new PartitionedMiner(
        Support.parse(task.supportOption.getValue()),
        SubgraphMiner.Kind.valueOf(task.kindOption.getChosenLabel().toUpperCase(Locale.ROOT)),
        task.deltaOption.getValue(),
        task.minEdgesOption.getValue(),
        MiningOptions.maxEdges(task.maxEdgesOption),
        task.ringsOption.isSet(),
        task.budgetOption.getValue(),
        PartitionedMiner.SPREAD);
  }
}
