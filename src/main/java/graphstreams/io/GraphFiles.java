package graphstreams.io;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.bytes.Input;
import graphstreams.io.edges.KnownChanges;
import graphstreams.io.graphs.CommunitySource;
import graphstreams.io.graphs.StarSource;
import graphstreams.io.graphs.TaggedSource;
import graphstreams.io.graphs.TuSource;
import graphstreams.io.guess.FileKind;
import graphstreams.io.guess.FormatGuess;
import graphstreams.io.molecules.MoleculeGraphs;
import graphstreams.io.molecules.SdfSource;
import graphstreams.io.molecules.SmilesSource;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Lines;
import graphstreams.io.text.ReadOptions;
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
    ReadOptions read = settings.readOptions();
    if (settings.format == GraphFormat.TU
        || (settings.format == GraphFormat.AUTO && TuSource.claims(file))) {
      refuseMoleculeOptions(file, settings);
      return KnownChanges.addTo(new TuSource(file, read), read);
    }
    Lines lines = new Lines(file);
    try {
      return KnownChanges.addTo(reader(lines, settings), read);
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
      return new MoleculeGraphs().fromSmiles(smiles.strip());
    } catch (BadRecord e) {
      throw new InputException(e.reason(), e);
    }
  }

  /** Whether a file is standard input or a pipe, and so can be read only once. */
  public static boolean isLive(String file) {
    return Input.isLive(file);
  }

  private static GraphSource reader(Lines lines, GraphFileSettings settings) {
    ReadOptions read = settings.readOptions();
    FileKind asked = FileKind.valueOf(settings.format.name());
    FormatGuess guess =
        lines.decide(sample -> FormatGuess.of(lines.name(), sample, asked, settings.smilesColumn));
    if (guess.smiles() != null) {
      return new SmilesSource(lines, guess.smiles(), settings.moleculeOptions());
    }
    if (guess.format() == FileKind.SDF) {
      return new SdfSource(lines, settings.moleculeOptions());
    }
    refuseMoleculeOptions(lines.name(), settings);
    if (guess.format() != FileKind.NEL) {
      read.refuseNormalClass(lines.name(), "its format has none");
    }
    if (guess.format() == FileKind.COMMUNITIES && read.directed()) {
      throw new InputException(lines.name() + " holds communities, which cannot be -directed");
    }
    return switch (guess.format()) {
      case COMMUNITIES -> new CommunitySource(lines, read);
      case STARS -> new StarSource(lines, read);
      default -> new TaggedSource(lines, guess.format() == FileKind.GSPAN, read);
    };
  }

  private static void refuseMoleculeOptions(String file, GraphFileSettings settings) {
    String columns =
        settings.smilesColumn
            + settings.nameColumn
            + settings.readOptions().classColumn()
            + settings.timeColumn;
    if (settings.charges || settings.aromaticAtoms || !columns.isEmpty()) {
      throw new InputException(
          file
              + " is not SMILES or SDF, so -charges, -aromatic and the column options do not apply");
    }
  }
}
