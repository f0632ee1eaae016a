package graphstreams.io;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.List;

/**
 * Reads files of graphs in any {@link GraphFormat}, plain or compressed. The file {@code -} is
 * standard input, and {@code example:NAME} is a file of {@code examples/data}. A file that cannot
 * be read is an {@link InputException}; a bad record is skipped with a warning.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Opens a file as a stream. The caller closes it. */
  public static GraphSource open(String file) {
    return open(file, new GraphFileSettings());
  }

  public static GraphSource open(String file, GraphFileSettings settings) {
    if (settings.format == GraphFormat.TU
        || (settings.format == GraphFormat.AUTO && TuSource.claims(file))) {
      refuseMoleculeOptions(file, settings);
      return KnownChanges.addTo(new TuSource(file, settings), settings);
    }
    Lines lines = new Lines(file);
    try {
      return KnownChanges.addTo(reader(lines, settings), settings);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /** Reads a whole file into memory. */
  public static List<Graph> read(String file) {
    return open(file).toList();
  }

  /** One molecule, or a fragment as pattern tables write it. */
  public static Graph smiles(String smiles) {
    try {
      return new MoleculeGraphs(false, false).fromSmiles(smiles.strip());
    } catch (BadRecord e) {
      throw new InputException(e.reason(), e);
    }
  }

  /** Whether a file is standard input or a pipe, and so can be read only once. */
  public static boolean isLive(String file) {
    return Input.isLive(file);
  }

  private static GraphSource reader(Lines lines, GraphFileSettings settings) {
    FormatGuess guess = lines.decide(sample -> FormatGuess.of(lines.name(), sample, settings));
    if (guess.smiles() != null) {
      return new SmilesSource(lines, guess.smiles(), settings);
    }
    if (guess.format() == GraphFormat.SDF) {
      return new SdfSource(lines, settings);
    }
    refuseMoleculeOptions(lines.name(), settings);
    if (guess.format() != GraphFormat.NEL) {
      settings.refuseNormalClass(lines.name(), "its format has none");
    }
    if (guess.format() == GraphFormat.COMMUNITIES && settings.directed) {
      throw new InputException(lines.name() + " holds communities, which cannot be -directed");
    }
    return switch (guess.format()) {
      case COMMUNITIES -> new CommunitySource(lines, settings);
      case STARS -> new StarSource(lines, settings);
      default -> new TaggedSource(lines, guess.format() == GraphFormat.GSPAN, settings);
    };
  }

  private static void refuseMoleculeOptions(String file, GraphFileSettings settings) {
    String columns =
        settings.smilesColumn + settings.nameColumn + settings.classColumn + settings.timeColumn;
    if (settings.charges || settings.aromaticAtoms || !columns.isEmpty()) {
      throw new InputException(
          file
              + " is not SMILES or SDF, so -charges, -aromatic and the column options do not apply");
    }
  }
}
