package graphstreams.io.guess;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.bytes.Folder;
import graphstreams.io.graphs.TuSource;
import graphstreams.io.molecules.MoleculePreview;
import graphstreams.io.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * What a file, a folder or an archive holds, as its first lines show.
 *
 * @param kind never {@code AUTO}; of a folder, the kind of its first file
 * @param folder the files, if there are several to read one after another
 */
@Internal
public record Contents(String file, FileKind kind, @Nullable Folder folder) {
  /**
   * Looks into a file, and so uses up the start of live input.
   *
   * @throws InputException if it cannot be read; a format that is not read is named
   */
  public static Contents of(String file) {
    Folder folder = Folder.of(file);
    if (TuSource.claims(file, folder)) {
      return new Contents(file, FileKind.TU, null);
    }
    try (Lines lines = new Lines(folder == null ? file : folder.files().get(0))) {
      FormatGuess guess =
          lines.decide(sample -> FormatGuess.of(lines.name(), sample, FileKind.AUTO, ""));
      return new Contents(file, guess.format(), folder);
    } catch (NoGraphs e) {
      return new Contents(file, FileKind.TABLE, folder);
    }
  }

  /** A look at the columns of molecules, or of a folder's first file; null for any other kind. */
  public @Nullable MoleculePreview preview() {
    String first = folder == null ? file : folder.files().get(0);
    return switch (kind) {
      case SMILES -> MoleculePreview.ofSmiles(first);
      case SDF -> MoleculePreview.ofSdf(first);
      default -> null;
    };
  }

  /** Refuses a folder of tables without SMILES, which a reader of graphs cannot take. */
  public void refuseEdgeLists() {
    if (kind == FileKind.TABLE && folder != null) {
      throw new InputException(
          folder.name()
              + " is a folder or archive of several files with no graphs or SMILES: for a snapshot"
              + " in each, use "
              + NoGraphs.asEdges(folder.name())
              + "; or name one file, such as "
              + folder.files().get(0));
    }
  }
}
