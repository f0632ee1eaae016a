package moa.streams;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.MultiChoiceOption;
import com.github.javacliparser.StringOption;
import graphstreams.graph.GraphSource;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.io.GraphFormat;
import java.util.Locale;
import moa.graphstreams.TextOption;

/** The graphs of a file, as {@link GraphFiles} reads them. */
public final class GraphFileStream extends FileBackedGraphStream {
  private static final long serialVersionUID = 1L;

  public MultiChoiceOption formatOption = formatOption();

  public StringOption smilesColumnOption =
      TextOption.of(
          "smilesColumn",
          'm',
          "The column that holds the SMILES, by name or by number from 1.",
          "");

  public StringOption nameColumnOption =
      TextOption.of("nameColumn", 'i', "The column that holds each molecule's name.", "");

  public StringOption timeColumnOption =
      TextOption.of("timeColumn", 'u', "The column that holds each molecule's time.", "");

  public FlagOption chargesOption =
      new FlagOption("charges", 'c', "Tell atoms apart by charge: O- is not O.");

  public FlagOption aromaticOption =
      new FlagOption("aromatic", 'a', "Tell aromatic atoms from others: c is not C.");

  public FlagOption asWrittenOption =
      new FlagOption(
          "asWritten",
          'w',
          "Keep nitro, N-oxide, azide, sulfoxide and like groups as the file spells them.");

  @Override
  public String getPurposeString() {
    return "Reads graphs from a file or folder: SMILES, a table with a SMILES column, SDF, gSpan,"
        + " NEList, TU Dortmund, GIN, GraphML, GEXF, Pajek, Matrix Market, or SNAP communities and"
        + " from-to lists.";
  }

  @Override
  public GraphSource open() {
    return GraphFiles.open(
        text(fileOption),
        withSharedOptions(new GraphFileSettings())
            .format(GraphFormat.valueOf(formatOption.getChosenLabel().toUpperCase(Locale.ROOT)))
            .smilesColumn(text(smilesColumnOption))
            .nameColumn(text(nameColumnOption))
            .timeColumn(text(timeColumnOption))
            .charges(chargesOption.isSet())
            .aromaticAtoms(aromaticOption.isSet())
            .asWritten(asWrittenOption.isSet()));
  }

  private static MultiChoiceOption formatOption() {
    GraphFormat[] formats = GraphFormat.values();
    String[] names = new String[formats.length];
    String[] descriptions = new String[formats.length];
    for (int i = 0; i < formats.length; i++) {
      names[i] = formats[i].name().toLowerCase(Locale.ROOT);
      descriptions[i] = formats[i].description();
    }
    return new MultiChoiceOption("format", 'y', "The file's format.", names, descriptions, 0);
  }
}
