package graphstreams.io;

import graphstreams.InputException;
import graphstreams.io.bytes.Folder;

/** The formats that a {@link GraphWriter} writes. */
public enum OutputFormat {
  GSPAN,
  NEL,
  SMILES,
  /** An edge list: source, target, time, label and class. */
  CSV,
  GRAPHML;

  /** The format that a file's extension names, before any {@code .gz}. */
  public static OutputFormat ofFile(String file) {
    return switch (Folder.extension(file)) {
      case "gspan", "lg" -> GSPAN;
      case "nel" -> NEL;
      case "smi", "smiles" -> SMILES;
      case "csv" -> CSV;
      case "graphml" -> GRAPHML;
      default ->
          throw new InputException(
              "the name "
                  + file
                  + " shows no format: end it in .gspan, .nel, .smi, .csv or .graphml,"
                  + " or give -format");
    };
  }
}
