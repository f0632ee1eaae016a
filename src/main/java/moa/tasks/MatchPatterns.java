package moa.tasks;

import static graphstreams.Checks.require;
import static graphstreams.sketch.Digits.count;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import graphstreams.drift.Table;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.patterns.PatternFile;
import graphstreams.mining.PatternMatcher;
import graphstreams.output.Csv;
import graphstreams.output.CsvFile;
import graphstreams.output.HolderTable;
import graphstreams.output.Smarts;
import graphstreams.sketch.Digits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import moa.graphstreams.MiningOptions;
import moa.graphstreams.Outputs;
import moa.streams.GraphStream;

/** Says which graphs of a stream hold the patterns of a table. It holds one graph at a time. */
public final class MatchPatterns extends GraphTask {
  private static final long serialVersionUID = 1L;

  public FileOption patternsOption =
      new FileOption(
          "patterns",
          'p',
          "A pattern table, such as patterns.csv or contrasts.csv.",
          null,
          "csv",
          false);

  public FlagOption headlinesOption =
      new FlagOption("headlines", 'l', "Take only the rows that are marked as headlines.");

  public FlagOption ringsOption = MiningOptions.newRings();

  public FileOption outputOption =
      new FileOption(
          "output",
          'o',
          "The table of patterns and their graphs; without a file it is printed.",
          null,
          "csv",
          true);

  @Override
  public String getPurposeString() {
    return "Says which graphs hold the patterns of a table that was mined before, such as the"
        + " fragments of a contrast in a new library.";
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    Path output = outputs.file(outputOption);
    PatternFile table = table();
    Smarts meaning =
        Smarts.behind(
            table.rows().stream().map(PatternFile.Row::smarts).collect(Collectors.joining()));
    try (GraphSource source = openSource(readAs(meaning), monitor)) {
      Graph first = source.next();
      if (first == null) {
        return "The input has no graphs.";
      }
      PatternMatcher matcher =
          new PatternMatcher(table.patterns(first.kind()), meaning.rings() || ringsOption.isSet());
      List<String> columns = HolderTable.columns(first.kind() == Graph.Kind.MOLECULE);
      if (output == null) {
        List<List<Object>> rows = new ArrayList<>();
        note(match(first, source, matcher, table, rows::add));
        return Csv.text(new Table("holders", columns, rows));
      }
      try (CsvFile file = CsvFile.create(output, columns)) {
        return match(first, source, matcher, table, file::write) + "\nWrote " + output;
      }
    }
  }

  private PatternFile table() {
    require(
        patternsOption.getFile() != null,
        "give the table of the patterns to look for with -patterns FILE");
    PatternFile all = PatternFile.read(patternsOption.getValue());
    PatternFile table = headlinesOption.isSet() ? all.headlines() : all;
    require(
        !table.rows().isEmpty(),
        table.name() + (all.rows().isEmpty() ? " has no patterns" : " marks no headlines"));
    return table;
  }

  /** The stream, with its atoms labelled as those of the patterns were. */
  private GraphStream readAs(Smarts meaning) {
    GraphStream stream = (GraphStream) stream().copy();
    List<String> flags = new ArrayList<>();
    if (meaning.charges()
        && stream.getOptions().getOption("charges") instanceof FlagOption charges) {
      charges.set();
      flags.add("-charges");
    }
    if (meaning.aromaticAtoms()
        && stream.getOptions().getOption("aromatic") instanceof FlagOption aromatic) {
      aromatic.set();
      flags.add("-aromatic");
    }
    if (meaning.rings()) {
      flags.add("-rings");
    }
    if (!flags.isEmpty()) {
      note(
          "Matched with " + String.join(" ", flags) + ", as the table's SMARTS show it was mined.");
    }
    return stream;
  }

  /** Gives a row for each pattern in each graph, and returns the counts in a sentence. */
  private static String match(
      Graph first,
      GraphSource rest,
      PatternMatcher matcher,
      PatternFile table,
      Consumer<List<Object>> rows) {
    long index = 0;
    long holders = 0;
    BitSet seen = new BitSet();
    for (Graph graph = first; graph != null; graph = rest.next()) {
      index++;
      BitSet held = matcher.match(graph);
      for (int p = held.nextSetBit(0); p >= 0; p = held.nextSetBit(p + 1)) {
        rows.accept(HolderTable.row(table.rows().get(p).id(), index, graph));
      }
      holders += held.isEmpty() ? 0 : 1;
      seen.or(held);
    }
    return "Found "
        + Digits.count(seen.cardinality())
        + " of "
        + count(table.rows().size(), "pattern")
        + ", in "
        + Digits.count(holders)
        + " of "
        + count(index, "graph")
        + ".";
  }
}
