package moa.tasks;

import static graphstreams.Checks.require;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.mining.contrast.Contrast;
import graphstreams.mining.contrast.ContrastMiner;
import graphstreams.mining.contrast.Groups;
import graphstreams.output.ContrastTable;
import graphstreams.output.Csv;
import graphstreams.output.OutputFile;
import graphstreams.output.OutputFolder;
import graphstreams.output.Smarts;
import graphstreams.report.draw.FragmentText;
import graphstreams.report.html.Report;
import java.io.File;
import java.util.List;
import moa.graphstreams.MiningOptions;
import moa.graphstreams.Outputs;
import moa.graphstreams.SmartsOptions;
import moa.graphstreams.TextOption;
import moa.graphstreams.explore.StreamChoice;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;

/** Finds the subgraphs that set one group of graphs apart from another, both held in memory. */
public final class ContrastSubgraphs extends GraphTask {
  private static final long serialVersionUID = 1L;

  public StringOption focusOption =
      TextOption.of(
          "focus",
          'c',
          "The classes to set against the others (separated by commas), or a range: \"<-4\", 2..5.",
          "");

  public FileOption againstOption =
      new FileOption(
          "against",
          'a',
          "A second file, to set the first against; it is read the same way.",
          null,
          null,
          false);

  public StringOption classColumnOption =
      TextOption.of(
          "classColumn", 'k', "The column that -focus looks at, short for that of the stream.", "");

  public FlagOption ringsOption =
      new FlagOption("rings", 'r', "Keep rings whole in graphs that are no molecules too.");

  public FlagOption openRingsOption =
      new FlagOption("openRings", 'b', "Let a fragment of a molecule be a part of a ring.");

  public IntOption maxEdgesOption = MiningOptions.newMaxEdges(MiningOptions.NO_LIMIT);

  public IntOption effortOption =
      new IntOption("effort", 'e', "Search so many times as long, for rarer patterns.", 1, 1, 100);

  public FileOption outputOption = newFolderOption();

  public FlagOption noReportOption = newNoReportOption();

  @Override
  public String getPurposeString() {
    return "Finds the subgraphs that set one group of graphs apart from another, such as the"
        + " fragments of active molecules, with p-values that allow for the search.";
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    ContrastMiner miner = miner().onProgress(() -> stopIfAborted(monitor));
    OutputFolder folder = outputs.folder(outputOption);
    Groups groups = groups(monitor);
    groups.notes().forEach(this::note);
    monitor.setCurrentActivity("Comparing " + groups.graphs().size() + " graphs", -1);
    Contrast contrast = miner.contrast(groups);
    String text = FragmentText.of(contrast);
    if (folder == null) {
      return text;
    }
    Smarts read = SmartsOptions.of(this);
    Smarts smarts = new Smarts(read.charges(), read.aromaticAtoms(), contrast.rings());
    Csv.write(ContrastTable.of(contrast, smarts), folder.file("contrasts.csv"));
    if (noReportOption.isSet()) {
      folder.delete(Report.FILE);
      return text + "\n\nWrote contrasts.csv to " + folder.path();
    }
    String command = getCLICreationString(Task.class).strip();
    OutputFile.replace(
        folder.file(Report.FILE), Report.of(contrast, smarts, command, result("").notes()));
    return text + "\n\nWrote contrasts.csv and " + Report.FILE + " to " + folder.path();
  }

  private ContrastMiner miner() {
    require(
        !(ringsOption.isSet() && openRingsOption.isSet()), "give -rings or -openRings, not both");
    ContrastMiner miner =
        new ContrastMiner()
            .maxEdges(MiningOptions.maxEdges(maxEdgesOption))
            .effort(effortOption.getValue());
    return ringsOption.isSet() || openRingsOption.isSet()
        ? miner.rings(ringsOption.isSet())
        : miner;
  }

  private Groups groups(TaskMonitor monitor) {
    String focus = focusOption.getValue();
    GraphStream stream = stream();
    if (againstOption.getFile() != null) {
      require(
          focus.isEmpty() && classColumnOption.getValue().isEmpty(),
          "compare classes (-focus, -classColumn) or files (-against), not both");
      return twoFiles(stream, monitor);
    }
    String column = classColumnOption.getValue();
    if (column.isEmpty()
        && stream.copy() instanceof GraphFileStream file
        && file.fileOption.getFile() != null
        && !GraphFiles.isLive(file.fileOption.getValue())) {
      MoleculePreview table = StreamChoice.moleculeTable(file);
      if (table != null) {
        StreamChoice.follow(table, focus, file);
        column = file.classColumnOption.getValue();
      }
    }
    List<Graph> graphs =
        openSource(column.isEmpty() ? stream : with(stream, "classColumn", column), monitor)
            .toList();
    return Groups.byClass(graphs, focus.isEmpty() ? obviousFocus(graphs) : focus);
  }

  /** The groups go by the files' names, with their folders only if the names are the same. */
  private Groups twoFiles(GraphStream stream, TaskMonitor monitor) {
    GraphStream against = with(stream, "file", againstOption.getValue());
    List<Graph> graphs = openSource(stream, monitor).toList();
    List<Graph> others = openSource(against, monitor).toList();
    File first = new File(stream.getOptions().getOption("file").getValueAsCLIString());
    File second = new File(againstOption.getValue());
    return first.getName().equals(second.getName())
        ? Groups.of(graphs, first.getPath(), others, second.getPath())
        : Groups.of(graphs, first.getName(), others, second.getName());
  }

  private String obviousFocus(List<Graph> graphs) {
    List<String> choices = Groups.suggest(graphs);
    if (choices.size() != 1) {
      throw new InputException(
          "say what to compare, with -focus CLASSES or -against FILE; "
              + Groups.describeClasses(graphs));
    }
    note("No groups were named, so -focus \"" + choices.get(0) + "\" was taken.");
    return choices.get(0);
  }

  private static GraphStream with(GraphStream stream, String option, String value) {
    GraphStream copy = (GraphStream) stream.copy();
    require(
        copy.getOptions().getOption(option) != null,
        "-against and -classColumn go with a stream that reads one file, not with "
            + stream.getClass().getSimpleName());
    copy.getOptions().getOption(option).setValueViaCLIString(value);
    return copy;
  }
}
