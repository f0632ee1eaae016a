package graphstreams.io;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.io.bytes.Folder;
import graphstreams.io.bytes.Input;
import graphstreams.io.edges.KnownChanges;
import graphstreams.io.graphs.CommunitySource;
import graphstreams.io.graphs.FolderSource;
import graphstreams.io.graphs.GinSource;
import graphstreams.io.graphs.MatrixSource;
import graphstreams.io.graphs.PajekSource;
import graphstreams.io.graphs.StarSource;
import graphstreams.io.graphs.TaggedSource;
import graphstreams.io.graphs.TuSource;
import graphstreams.io.graphs.XmlSource;
import graphstreams.io.guess.Contents;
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
 * Reads files of graphs in any {@link GraphFormat}, plain or packed, and folders of them. The file
 * {@code -} is standard input, and {@code example:NAME} is a file of {@code examples/data}. A file
 * that cannot be read is an {@link InputException}; a bad record is skipped with a warning.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Opens a file as a stream. The caller closes it. */
  public static GraphSource open(String file) {
    return open(file, new GraphFileSettings());
  }

  public static GraphSource open(String file, GraphFileSettings settings) {
    ReadOptions read = settings.readOptions();
    Folder folder = Folder.of(file);
    boolean guessed = settings.format == GraphFormat.AUTO;
    if (settings.format == GraphFormat.TU || (guessed && TuSource.claims(file, folder))) {
      refuseMoleculeOptions(file, settings);
      return KnownChanges.addTo(new TuSource(file, folder, read), read);
    }
    if (folder == null) {
      return KnownChanges.addTo(openOne(file, settings), read);
    }
    if (guessed && settings.smilesColumn.isEmpty()) {
      Contents.of(file).refuseEdgeLists();
    }
    return KnownChanges.addTo(
        FolderSource.ofGraphs(folder, read.timeFormat(), one -> openOne(one, settings)), read);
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

  private static GraphSource openOne(String file, GraphFileSettings settings) {
    Lines lines = new Lines(file);
    try {
      return reader(lines, settings);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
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
    if (!List.of(FileKind.NEL, FileKind.GIN, FileKind.GRAPHML).contains(guess.format())) {
      read.refuseNormalClass(lines.name(), "its format has none");
    }
    if (guess.format() == FileKind.COMMUNITIES && read.directed()) {
      throw new InputException(lines.name() + " holds communities, which cannot be -directed");
    }
    return switch (guess.format()) {
      case COMMUNITIES -> new CommunitySource(lines, read);
      case STARS -> new StarSource(lines, read);
      case GIN -> new GinSource(lines, read);
      case GRAPHML, GEXF -> new XmlSource(lines, guess.format().title(), read);
      case PAJEK -> new PajekSource(lines, read);
      case MTX -> new MatrixSource(lines, read);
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
