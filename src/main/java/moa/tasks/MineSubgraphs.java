package moa.tasks;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.OverBudgetException;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.SubgraphMiner;
import graphstreams.mining.Support;
import graphstreams.mining.contrast.ClassChoice;
import graphstreams.output.Csv;
import graphstreams.output.HolderTable;
import graphstreams.output.OutputFile;
import graphstreams.output.PatternTable;
import graphstreams.output.Smarts;
import graphstreams.report.html.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import moa.graphstreams.MiningOptions;
import moa.graphstreams.Outputs;
import moa.graphstreams.SmartsOptions;
import moa.graphstreams.TextOption;
import org.jspecify.annotations.Nullable;

/** Finds the subgraphs that recur in a set of graphs, which it holds in memory. */
public final class MineSubgraphs extends GraphTask {
  private static final long serialVersionUID = 1L;

  public StringOption supportOption =
      TextOption.of(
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

  public FloatOption deltaOption = MiningOptions.newDelta();

  public IntOption minEdgesOption =
      new IntOption("minEdges", 'n', "Leave out smaller patterns.", 0, 0, Integer.MAX_VALUE);

  public IntOption maxEdgesOption = MiningOptions.newMaxEdges(MiningOptions.NO_LIMIT);

  public FlagOption ringsOption = MiningOptions.newRings();

  public IntOption topOption =
      new IntOption(
          "top",
          'K',
          "List only this many patterns, the most frequent, in place of giving -m (0 = all).",
          0,
          0,
          Integer.MAX_VALUE);

  public StringOption focusOption =
      TextOption.of(
          "focus",
          'c',
          "Mine the graphs of these classes (separated by commas) or this range (\"<-4\"); the rest are the complement.",
          "");

  public StringOption maxComplementOption =
      TextOption.of(
          "maxComplement",
          'M',
          "With -focus, the greatest support in the complement: a share or a count.",
          "100%");

  public IntOption threadsOption = MiningOptions.newThreads();

  public IntOption budgetOption = MiningOptions.newBudget(SubgraphMiner.DEFAULT_BUDGET);

  public FileOption outputOption =
      new FileOption(
          "output", 'o', "The pattern table; without a file it is printed.", null, "csv", true);

  public FileOption holdersOption =
      new FileOption(
          "holders", 'g', "A table of the graphs that hold each pattern.", null, "csv", true);

  public FileOption reportOption =
      new FileOption(
          "report", 'w', "A page with the most informative patterns, drawn.", null, "html", true);

  @Override
  public String getPurposeString() {
    return "Finds the closed, frequent or maximal subgraphs of a set of graphs, such as the common"
        + " fragments of molecules.";
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    Support support = support();
    SubgraphMiner miner = miner(support);
    Path output = outputIsPage() ? null : outputs.file(outputOption);
    Path report = outputs.file(outputIsPage() ? outputOption : reportOption);
    Path holdersFile = outputs.file(holdersOption);
    List<Graph> graphs = openSource(monitor).toList();
    explain(support, graphs);
    MiningProgress progress = new MiningProgress(graphs.size(), monitor);
    List<Pattern> patterns;
    try {
      patterns = mine(miner.onFound(progress), graphs, holdersFile);
    } catch (OverBudgetException stop) {
      monitor.setCurrentActivity("Past the budget; looking for settings that end", -1);
      throw new MiningAdvice(other -> miner(other).onProgress(() -> stopIfAborted(monitor)), graphs)
          .on(stop, support, minEdgesOption.getValue(), MiningOptions.maxEdges(maxEdgesOption));
    }
    Smarts smarts = SmartsOptions.of(this);
    boolean molecules = !graphs.isEmpty() && graphs.get(0).kind() == Graph.Kind.MOLECULE;
    Table table = PatternTable.of(patterns, smarts, molecules);
    if (output != null) {
      Csv.write(table, output);
    }
    String counted = patterns.size() + " " + kindOption.getChosenLabel() + " patterns";
    if (report == null) {
      return output == null ? Csv.text(table) : "Wrote " + counted + " to " + output;
    }
    String command = getCLICreationString(Task.class).strip();
    OutputFile.replace(report, Report.of(patterns, graphs, smarts, command, result("").notes()));
    return output == null
        ? "Wrote a report on " + counted + " to " + report
        : "Wrote " + counted + " to " + output + ", and a report to " + report;
  }

  /** Whether {@code -o} names a page, and so stands for {@code -report}. */
  private boolean outputIsPage() {
    boolean page =
        outputOption.getFile() != null && outputOption.getValue().matches("(?i).*\\.html?");
    if (page && reportOption.getFile() != null) {
      throw new InputException("-o and -report both name a page: give -o a name that ends in .csv");
    }
    return page;
  }

  private static List<Pattern> mine(
      SubgraphMiner miner, List<Graph> graphs, @Nullable Path holdersFile) {
    if (holdersFile == null) {
      return miner.mine(graphs);
    }
    Map<Pattern, int[]> holders = miner.mineWithHolders(graphs);
    Csv.write(HolderTable.of(holders.values(), graphs), holdersFile);
    return List.copyOf(holders.keySet());
  }

  /** With {@code -top}, only a support that was changed counts. */
  private Support support() {
    boolean unchanged = supportOption.getValue().equals(supportOption.getDefaultCLIString());
    return Support.parse(topOption.getValue() > 0 && unchanged ? "1" : supportOption.getValue());
  }

  private SubgraphMiner miner(Support support) {
    if (focusOption.getValue().isEmpty() && !maxComplementOption.getValue().equals("100%")) {
      throw new InputException("-maxComplement needs -focus, the classes to mine");
    }
    return new SubgraphMiner(support)
        .kind(SubgraphMiner.Kind.valueOf(kindOption.getChosenLabel().toUpperCase(Locale.ROOT)))
        .delta(deltaOption.getValue())
        .minEdges(minEdgesOption.getValue())
        .maxEdges(MiningOptions.maxEdges(maxEdgesOption))
        .focus(focus(), Support.parse(maxComplementOption.getValue()))
        .rings(ringsOption.isSet())
        .top(topOption.getValue() > 0 ? topOption.getValue() : Integer.MAX_VALUE)
        .budget(budgetOption.getValue())
        .threads(MiningOptions.threads(threadsOption));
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
    if (split) {
      new ClassChoice(focusOption.getValue())
          .missingFrom(graphs)
          .forEach(name -> note("No graph has the class '" + name + "' of -focus."));
    }
    String among = mined + (mined == 1 ? " graph" : " graphs") + (split ? " in the focus" : "");
    long least = support.atLeast(mined);
    String reading = "Support " + support + " is a " + (support.isShare() ? "share" : "count");
    if (topOption.getValue() > 0 && least == 1) {
      note(
          "The "
              + topOption.getValue()
              + " most frequent patterns in "
              + among
              + ", if there are so many.");
      return;
    }
    note(
        least > mined
            ? reading + ", but there " + (mined == 1 ? "is" : "are") + " only " + among + "."
            : reading + ": at least " + least + " of " + among + ".");
  }
}
