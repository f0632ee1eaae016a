package moa.tasks;

import static graphstreams.Checks.require;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import com.github.javacliparser.StringOption;
import graphstreams.explore.ExplorationText;
import graphstreams.explore.GraphExplorer;
import graphstreams.explore.Pace;
import graphstreams.explore.TableShelf;
import graphstreams.explore.Wishes;
import graphstreams.explore.Workshop;
import graphstreams.io.GraphFiles;
import graphstreams.io.text.Warnings;
import graphstreams.output.OutputFile;
import graphstreams.output.OutputFolder;
import graphstreams.report.Exploration;
import graphstreams.report.draw.Drawing;
import graphstreams.report.html.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import moa.graphstreams.Outputs;
import moa.graphstreams.SmartsOptions;
import moa.graphstreams.TextOption;
import moa.graphstreams.explore.FileExplorer;
import moa.graphstreams.explore.InputName;
import moa.graphstreams.explore.StreamChoice;
import moa.graphstreams.explore.StreamOrigin;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import moa.streams.GraphStream;
import org.jspecify.annotations.Nullable;

/** Looks at a file, chooses the methods that fit it, and answers with one report. */
public final class ExploreGraphs extends GraphTask {
  private static final long serialVersionUID = 1L;

  public FileOption outputOption =
      new FileOption(
          "output",
          'o',
          "The folder for the report and the tables; if empty, out/ and the input's name.",
          null,
          null,
          true);

  public StringOption focusOption =
      TextOption.of(
          "focus",
          'x',
          "The classes to set against the others, or a range such as \"<-4\"; found if empty.",
          "");

  public StringOption classColumnOption =
      forStream("classColumn", 'k', "The column that holds the class or the measured value.");
  public StringOption smilesColumnOption =
      forStream("smilesColumn", 'm', "The column that holds the SMILES.");
  public StringOption timeColumnOption =
      forStream("timeColumn", 'u', "The column that holds each molecule's time.");
  public StringOption columnsOption =
      forStream("columns", 'c', "An edge list's SOURCE,TARGET,TIME[,LABEL].");
  public StringOption weightColumnOption =
      forStream("weightColumn", 'g', "An edge list's column of weights, or none.");
  public StringOption widthOption =
      forStream("width", 'w', "The length of a snapshot, such as 10min or 1d.");
  public StringOption timeFormatOption =
      forStream("timeFormat", 't', "How times are written, such as dayFirst.");
  public StringOption fromOption =
      TextOption.of("from", 'a', "Leave out the edges before this time or date.", "");
  public StringOption toOption =
      TextOption.of("to", 'z', "Leave out the edges after this time or day.", "");

  public FlagOption directedOption =
      new FlagOption(
          "directed", 'd', "Edges have a direction. Columns such as from and to imply it.");

  public FlagOption undirectedOption =
      new FlagOption(
          "undirected", 'n', "Edges have no direction, whatever their columns are called.");

  public FlagOption bipartiteOption =
      new FlagOption("bipartite", 'b', "Keep sources and targets apart: user 1 is not item 1.");

  public FileOption verticesOption =
      new FileOption(
          "vertices",
          'v',
          "A table such as id,name,department, by which a network's vertices are named.",
          null,
          null,
          false);

  public IntOption patienceOption =
      new IntOption(
          "patience",
          'p',
          "The seconds that one part may take before it is left out.",
          90,
          1,
          1_000_000);

  private transient @Nullable Consumer<Exploration> listener;

  private static StringOption forStream(String name, char letter, String purpose) {
    return TextOption.of(name, letter, purpose + " Found if empty.", "");
  }

  @Override
  public String getPurposeString() {
    return "Looks at any file of molecules, graphs or timestamped edges, runs what fits, and writes one report that leads with the findings.";
  }

  /**
   * Hands each result to a view, which then needs no folder. A copy of the task has no listener.
   */
  public void setListener(Consumer<Exploration> listener) {
    this.listener = listener;
  }

  @Override
  String run(Outputs outputs, TaskMonitor monitor) {
    require(
        !(directedOption.isSet() && undirectedOption.isSet()),
        "give -directed or -undirected, not both");
    GraphStream given = stream();
    String file =
        given instanceof FileBackedGraphStream reader
            ? Objects.requireNonNullElse(reader.fileOption.getValue(), "")
            : "";
    require(
        !(given instanceof FileBackedGraphStream && file.isEmpty()),
        "name a file to explore, with -f FILE");
    String name = file.isEmpty() ? given.getClass().getSimpleName() : InputName.of(file);
    Path path = folderFor(name);
    OutputFolder folder =
        listener != null && outputOption.getFile() == null ? null : outputs.folder(path);
    TableShelf shelf = new TableShelf(folder);
    Pace pace =
        new Pace(
            patienceOption.getValue(),
            (activity, done) -> {
              stopIfAborted(monitor);
              monitor.setCurrentActivity(activity, done);
            });
    pace.begin("Looking at " + name);
    Exploration found =
        Warnings.once(() -> explore(chosen(given, file, path), name, new Workshop(shelf, pace)));
    found.readingNotes().forEach(this::note);
    if (listener != null) {
      listener.accept(found);
    }
    if (folder == null) {
      return ExplorationText.findings(found);
    }
    pace.begin("Drawing the report");
    return ExplorationText.findings(found) + "\n\n" + deliver(found, folder, shelf);
  }

  /** The report of an exploration that this task made. */
  public Report reportOf(Exploration found) {
    Path folder = folderFor(found.name());
    return Report.of(
        found,
        getCLICreationString(Task.class).strip(),
        part -> ExplorationText.command(part, folder));
  }

  private Path folderFor(String name) {
    return outputOption.getFile() == null
        ? InputName.folderFor(name)
        : outputOption.getFile().toPath();
  }

  private String deliver(Exploration found, OutputFolder folder, TableShelf shelf) {
    OutputFile.replace(folder.file(Report.FILE), reportOf(found));
    Drawing.obstacle().ifPresent(this::note);
    if (!shelf.strangers().isEmpty()) {
      note(
          "These tables in "
              + folder.path()
              + " are from another run: "
              + String.join(", ", shelf.strangers())
              + ".");
    }
    String report = "The report: " + folder.path().resolve(Report.FILE);
    return found.parts().isEmpty()
        ? report
        : report
            + "\nBeside it: "
            + String.join(", ", shelf.names())
            + "\n\nTo repeat or tune a part:"
            + found.parts().stream()
                .map(part -> "\n  " + ExplorationText.command(part, folder.path()))
                .collect(Collectors.joining());
  }

  /** The stream that was named or else the one that suits the file, with this task's overrides. */
  private GraphStream chosen(GraphStream given, String file, Path folder) {
    GraphStream stream = (GraphStream) given.copy();
    if (stream instanceof FileBackedGraphStream reader) {
      String kept = file;
      if (GraphFiles.isLive(file)) {
        kept = InputName.saved(file, folder).toString();
        note("The input can be read only once, so it was saved as " + kept + ".");
      }
      reader.fileOption.setValue(kept);
      if (streamOption.getValueAsCLIString().equals(streamOption.getDefaultCLIString())) {
        boolean edges = isSet(columnsOption) || isSet(weightColumnOption);
        reader =
            edges
                ? new EdgeFileStream()
                : isSet(smilesColumnOption) ? reader : StreamChoice.readerOf(kept);
        reader.fileOption.setValue(kept);
      }
      stream = reader;
    }
    for (Option option :
        List.of(
            classColumnOption,
            smilesColumnOption,
            timeColumnOption,
            columnsOption,
            weightColumnOption,
            widthOption,
            timeFormatOption,
            fromOption,
            toOption,
            directedOption,
            bipartiteOption)) {
      if (isSet(option)) {
        Option own = stream.getOptions().getOption(option.getName());
        require(
            own != null,
            "-"
                + option.getName()
                + " does not go with this input, which "
                + stream.getClass().getSimpleName()
                + " reads");
        Objects.requireNonNull(own).setValueViaCLIString(option.getValueAsCLIString());
      }
    }
    return stream;
  }

  private static boolean isSet(Option option) {
    return option instanceof FlagOption flag
        ? flag.isSet()
        : !option.getValueAsCLIString().isEmpty();
  }

  private Exploration explore(GraphStream stream, String name, Workshop shop) {
    Report.expect();
    String vertices = Objects.requireNonNullElse(verticesOption.getValue(), "");
    Wishes wishes =
        new Wishes(name, focusOption.getValue(), "", List.of(), SmartsOptions.of(stream), vertices);
    int limit = instanceLimitOption.getValue();
    if (stream instanceof EdgeFileStream edges) {
      require(
          wishes.focus().isEmpty(),
          "-focus compares classes of graphs, and " + name + " is an edge list");
      return FileExplorer.edges(edges, !undirectedOption.isSet(), limit, wishes, shop);
    }
    return stream instanceof GraphFileStream graphs
        ? FileExplorer.graphs(graphs, limit, wishes, shop)
        : GraphExplorer.explore(new StreamOrigin(stream, limit), wishes, shop);
  }
}
