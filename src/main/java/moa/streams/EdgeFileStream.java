package moa.streams;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.StringOption;
import graphstreams.graph.GraphSource;
import graphstreams.io.EdgeFileSettings;
import graphstreams.io.EdgeFiles;
import graphstreams.io.EdgeInspection;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import moa.graphstreams.TextOption;

/** The edges or snapshots of a timestamped edge list, as {@link EdgeFiles} reads them. */
public final class EdgeFileStream extends FileBackedGraphStream {
  private static final long serialVersionUID = 1L;

  public StringOption columnsOption =
      TextOption.of(
          "columns",
          'c',
          "SOURCE,TARGET,TIME[,LABEL], by name or by number from 1; found from the content if empty.",
          "");

  public StringOption widthOption =
      TextOption.of(
          "width",
          'w',
          "Gather edges into snapshots this long: a number in the file's own unit, or 5min, 1h, 1d,"
              + " 1w or 1mo by the calendar in UTC, or auto. If empty, each edge is one graph.",
          "");

  public StringOption fromOption =
      TextOption.of("from", 'a', "Leave out the edges before this time or date.", "");

  public StringOption toOption =
      TextOption.of("to", 'z', "Leave out the edges after this time, or after this whole day.", "");

  public FlagOption dropLoopsOption =
      new FlagOption("dropLoops", 'l', "Leave out the edges from a vertex to itself.");

  public FlagOption bipartiteOption =
      new FlagOption("bipartite", 'b', "Keep sources and targets apart: user 1 is not item 1.");

  public StringOption weightColumnOption =
      TextOption.of(
          "weightColumn",
          'g',
          "The column of weights, by name or by number from 1; none counts rows. If empty, a column"
              + " with a usual name, such as weight, count or amount.",
          "");

  public FlagOption followOption =
      new FlagOption(
          "follow", 'F', "Wait for more lines at the end of the file, and follow its rotations.");

  @Override
  public String getPurposeString() {
    return "Reads a timestamped edge list (CSV, TSV, KONECT, SNAP, SocioPatterns) as single edges"
        + " or as snapshots.";
  }

  @Override
  public GraphSource open() {
    return EdgeFiles.open(text(fileOption), settings());
  }

  @Override
  public ResumableSource resume(Resumption resumption) {
    return EdgeInspection.resume(text(fileOption), settings(), resumption);
  }

  @Override
  public boolean isRestartable() {
    return !followOption.isSet() && super.isRestartable();
  }

  /** The options as settings. Not part of the API. */
  public EdgeFileSettings settings() {
    return withSharedOptions(new EdgeFileSettings())
        .columns(text(columnsOption))
        .weightColumn(text(weightColumnOption))
        .width(text(widthOption))
        .from(text(fromOption))
        .to(text(toOption))
        .dropLoops(dropLoopsOption.isSet())
        .bipartite(bipartiteOption.isSet())
        .follow(followOption.isSet());
  }
}
