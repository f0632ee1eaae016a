package moa.streams.filters;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.StringOption;
import com.yahoo.labs.samoa.instances.Instance;
import com.yahoo.labs.samoa.instances.InstancesHeader;
import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import moa.core.InstanceExample;
import moa.graphstreams.GraphInstance;
import moa.graphstreams.ListOption;
import moa.graphstreams.MiningOptions;
import moa.graphstreams.TextOption;
import org.jspecify.annotations.Nullable;

/**
 * Turns each graph into a row of bits, one for each pattern, and its class.
 *
 * <p>The patterns are mined from the first graphs, which are then passed on like the rest. Classes
 * play no part in the choice, and none of the input's attributes is kept, so no ground truth
 * reaches a learner. A pattern that becomes common only later gets no attribute.
 */
public final class PatternFilter extends AbstractStreamFilter {
  private static final long serialVersionUID = 1L;

  public StringOption supportOption =
      TextOption.of(
          "support",
          'm',
          "The least support of a pattern among the sample: a share (10%, 0.1) or a count (34).",
          "10%");

  public IntOption sampleOption =
      new IntOption(
          "sample", 'n', "How many of the first graphs are mined.", 1000, 1, Integer.MAX_VALUE);

  public FloatOption deltaOption = MiningOptions.newDelta();

  public IntOption maxEdgesOption = MiningOptions.newMaxEdges(MiningOptions.NO_LIMIT);

  public IntOption budgetOption = MiningOptions.newBudget(SubgraphMiner.DEFAULT_BUDGET);

  public IntOption maxPatternsOption =
      new IntOption(
          "maxPatterns",
          'p',
          "The most attributes; the patterns whose support is nearest one half are kept.",
          1000,
          1,
          Integer.MAX_VALUE);

  public ListOption classesOption =
      new ListOption(
          TextOption.of(
              "classes",
              'c',
              "The classes in order, with commas between. By default those of the sample, sorted.",
              ""),
          "");

  public FlagOption ringsOption = MiningOptions.newRings();

  private transient @Nullable PatternRows rows;
  private transient @Nullable Deque<Graph> sampled;

  @Override
  public String getPurposeString() {
    return "Turns each graph into one bit for each frequent pattern, so that any classifier can"
        + " learn from graphs.";
  }

  @Override
  public InstancesHeader getHeader() {
    return rows().header();
  }

  @Override
  public boolean hasMoreInstances() {
    return (sampled != null && !sampled.isEmpty()) || inputStream.hasMoreInstances();
  }

  @Override
  public long estimatedRemainingInstances() {
    long remaining = inputStream.estimatedRemainingInstances();
    return remaining < 0 || sampled == null ? remaining : remaining + sampled.size();
  }

  @Override
  public InstanceExample nextInstance() {
    PatternRows maker = rows();
    return new InstanceExample(
        maker.rowOf(sampled == null || sampled.isEmpty() ? read() : sampled.remove()));
  }

  @Override
  public Instance filterInstance(Instance instance) {
    return rows().rowOf(GraphInstance.graphOf(instance));
  }

  @Override
  protected void restartImpl() {
    rows = null;
    sampled = null;
  }

  @Override
  public void getDescription(StringBuilder sb, int indent) {
    sb.append(getCLICreationString(StreamFilter.class).strip());
  }

  private Graph read() {
    return GraphInstance.graphOf((Instance) inputStream.nextInstance().getData());
  }

  private PatternRows rows() {
    if (rows == null) {
      if (inputStream == null) {
        throw new InputException("PatternFilter needs a stream: use it in FilteredGraphStream");
      }
      // A filter that an earlier release saved has no such option.
      boolean rings = ringsOption != null && ringsOption.isSet();
      SubgraphMiner miner =
          new SubgraphMiner(supportOption.getValue())
              .rings(rings)
              .delta(deltaOption.getValue())
              .maxEdges(MiningOptions.maxEdges(maxEdgesOption))
              .budget(budgetOption.getValue());
      sampled = new ArrayDeque<>();
      while (sampled.size() < sampleOption.getValue() && inputStream.hasMoreInstances()) {
        sampled.add(read());
      }
      List<Graph> sample = List.copyOf(sampled);
      rows = new PatternRows(mostTelling(miner.mine(sample)), rings, classes(sample));
    }
    return rows;
  }

  private List<Graph> mostTelling(List<Pattern> patterns) {
    if (patterns.isEmpty()) {
      throw new InputException(
          "no pattern of the first graphs has a support of "
              + supportOption.getValue()
              + ": lower PatternFilter's -support");
    }
    return patterns.stream()
        .sorted(Comparator.comparingLong(p -> Math.abs(2 * p.support() - p.counted())))
        .limit(maxPatternsOption.getValue())
        .map(Pattern::graph)
        .toList();
  }

  private List<String> classes(List<Graph> sample) {
    return classesOption.values().isEmpty()
        ? sample.stream()
            .map(Graph::classLabel)
            .filter(Objects::nonNull)
            .distinct()
            .sorted()
            .toList()
        : classesOption.values().stream().distinct().toList();
  }
}
