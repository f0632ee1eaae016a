package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import graphstreams.report.Csv;
import graphstreams.report.HolderTable;
import graphstreams.report.PatternTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Finds the subgraphs that recur in a set of graphs, which it holds in memory. */
public final class MineSubgraphs extends GraphTask {
  private static final long serialVersionUID = 1L;

  public StringOption supportOption =
      new StringOption(
          "support",
          'm',
          "The least support: a share (10%, 0.1) or a count of graphs (34).",
          "10%");

  public MultiChoiceOption kindOption =
      new MultiChoiceOption(
          "kind",
          'k',
          "Which of the frequent patterns to list.",
          new String[] {"closed", "frequent", "maximal"},
          new String[] {
            "No larger pattern has the same support", "All of them", "No larger pattern is frequent"
          },
          0);

  public FloatOption deltaOption =
      new FloatOption(
          "delta",
          'D',
          "Drop a closed pattern if a frequent larger one keeps 1 - delta of its support.",
          0,
          0,
          1);

  public IntOption minEdgesOption =
      new IntOption("minEdges", 'n', "Leave out smaller patterns.", 0, 0, Integer.MAX_VALUE);

  public IntOption maxEdgesOption =
      new IntOption(
          "maxEdges", 'x', "Ignore larger patterns (-1 = no limit).", -1, -1, Integer.MAX_VALUE);

  public StringOption focusOption =
      new StringOption(
          "focus",
          'c',
          "Mine the graphs of these classes (separated by commas); the rest are the complement.",
          "");

  public StringOption maxComplementOption =
      new StringOption(
          "maxComplement",
          'M',
          "With -focus, the greatest support in the complement: a share or a count.",
          "100%");

  public IntOption threadsOption =
      new IntOption("threads", 't', "Threads to mine with (0 = one for each core).", 0, 0, 1024);

  public IntOption budgetOption =
      new IntOption(
          "budget",
          'B',
          "Stop with advice after visiting this many patterns.",
          SubgraphMiner.DEFAULT_BUDGET,
          1,
          Integer.MAX_VALUE);

  public FileOption outputOption =
      new FileOption(
          "output", 'o', "The pattern table; without a file it is printed.", null, "csv", true);

  public FileOption holdersOption =
      new FileOption(
          "holders", 'g', "A table of the graphs that hold each pattern.", null, "csv", true);

  @Override
  public String getPurposeString() {
    return "Finds the closed, frequent or maximal subgraphs of a set of graphs, such as the common"
        + " fragments of molecules.";
  }

  @Override
  protected String run(TaskMonitor monitor) {
    Support support = Support.parse(supportOption.getValue());
    SubgraphMiner miner = miner(support);
    Path output = outputFile(outputOption);
    Path holdersFile = outputFile(holdersOption);
    if (output != null && output.equals(holdersFile)) {
      throw new InputException("-o and -holders name the same file: " + output);
    }
    List<Graph> graphs = openSource(monitor).toList();
    explain(support, graphs);
    monitor.setCurrentActivity("Mining " + graphs.size() + " graphs", -1);
    miner.onProgress(() -> stopIfAborted(monitor));
    List<Pattern> patterns;
    if (holdersFile == null) {
      patterns = miner.mine(graphs);
    } else {
      Map<Pattern, int[]> holders = miner.mineWithHolders(graphs);
      patterns = List.copyOf(holders.keySet());
      Csv.write(HolderTable.of(holders.values(), graphs), holdersFile);
    }
    if (output == null) {
      return Csv.text(PatternTable.of(patterns));
    }
    Csv.write(PatternTable.of(patterns), output);
    return "Wrote "
        + patterns.size()
        + " "
        + kindOption.getChosenLabel()
        + " patterns to "
        + output;
  }

  private SubgraphMiner miner(Support support) {
    if (focusOption.getValue().isEmpty() && !maxComplementOption.getValue().equals("100%")) {
      throw new InputException("-maxComplement needs -focus, the classes to mine");
    }
    SubgraphMiner miner =
        new SubgraphMiner(support)
            .kind(SubgraphMiner.Kind.valueOf(kindOption.getChosenLabel().toUpperCase(Locale.ROOT)))
            .delta(deltaOption.getValue())
            .minEdges(minEdgesOption.getValue())
            .maxEdges(maxEdgesOption.getValue() < 0 ? Integer.MAX_VALUE : maxEdgesOption.getValue())
            .focus(focus(), Support.parse(maxComplementOption.getValue()))
            .budget(budgetOption.getValue());
    return threadsOption.getValue() == 0 ? miner : miner.threads(threadsOption.getValue());
  }

  private Predicate<Graph> focus() {
    return focusOption.getValue().isEmpty()
        ? graph -> true
        : new ClassChoice(focusOption.getValue());
  }

  /** Says how the support was understood, and refuses a focus that no graph is in. */
  private void explain(Support support, List<Graph> graphs) {
    long mined = graphs.stream().filter(focus()).count();
    boolean split = !focusOption.getValue().isEmpty();
    if (split && mined == 0) {
      List<String> seen =
          graphs.stream()
              .map(Graph::classLabel)
              .filter(Objects::nonNull)
              .distinct()
              .limit(8)
              .toList();
      throw new InputException(
          "-focus: no graph has the class "
              + focusOption.getValue()
              + (seen.isEmpty() ? "; the input gives no classes" : "; there are " + seen));
    }
    String among = mined + (mined == 1 ? " graph" : " graphs") + (split ? " in the focus" : "");
    long least = support.atLeast(mined);
    String reading = "Support " + support + " is a " + (support.isShare() ? "share" : "count");
    note(
        least > mined
            ? reading + ", but there " + (mined == 1 ? "is" : "are") + " only " + among + "."
            : reading + ": at least " + least + " of " + among + ".");
  }
}
