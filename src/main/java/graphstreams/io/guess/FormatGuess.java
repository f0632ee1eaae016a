package graphstreams.io.guess;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.bytes.Input;
import graphstreams.io.molecules.SdfSource;
import graphstreams.io.molecules.SmilesTable;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TableLayout.Row;
import graphstreams.io.text.TimeFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The format of a graph file, from its first lines and, where they leave a doubt, its name.
 *
 * @param smiles the layout, if the format is SMILES
 */
@Internal
public record FormatGuess(FileKind format, @Nullable SmilesTable smiles) {
  public static FormatGuess of(
      String file, List<String> sample, FileKind asked, String smilesColumn) {
    FileKind format = asked;
    if (format == FileKind.AUTO) {
      format = isSdf(sample) ? FileKind.SDF : tagged(sample, byName(file) == FileKind.NEL);
    }
    if (format != FileKind.AUTO && format != FileKind.SMILES) {
      return new FormatGuess(format, null);
    }
    SmilesTable smiles = SmilesTable.find(file, sample, smilesColumn);
    boolean told = format == FileKind.SMILES || !smilesColumn.isEmpty();
    if (!told && !smiles.isConvincing()) {
      format = isCommunities(sample) ? FileKind.COMMUNITIES : byName(file);
      if (format == FileKind.AUTO) {
        throw refusal(file, sample, smiles);
      } else if (format != FileKind.SMILES) {
        return new FormatGuess(format, null);
      }
    }
    if (smiles.table().rows().isEmpty()) {
      throw new InputException(file + " holds no molecules");
    }
    return new FormatGuess(FileKind.SMILES, smiles);
  }

  /** Whether these lines are in a format that has a graph on several lines. */
  public static boolean isMultiLine(List<String> sample) {
    return isSdf(sample) || tagged(sample, false) != FileKind.AUTO;
  }

  private static boolean isSdf(List<String> sample) {
    for (String line : sample) {
      if (SdfSource.isCountsLine(line) || line.startsWith("M  END")) {
        return true;
      }
    }
    return false;
  }

  private static FileKind tagged(List<String> sample, boolean namedNel) {
    int content = 0;
    int tagged = 0;
    boolean titles = false;
    boolean vertices = false;
    for (String line : sample) {
      if (Lines.isContent(line)) {
        String text = line.strip();
        char tag = Character.toLowerCase(text.charAt(0));
        String rest = text.substring(1).strip();
        boolean alone = text.length() > 1 && text.charAt(1) <= ' ';
        boolean numbered = alone && Numbers.isDigit(Lines.firstMark(rest));
        boolean title = tag == 't' && (rest.startsWith("#") || numbered || text.length() == 1);
        content++;
        tagged +=
            title || (numbered && "vneadu".indexOf(tag) >= 0) || (alone && "gxs".indexOf(tag) >= 0)
                ? 1
                : 0;
        titles |= title;
        vertices |= (numbered && (tag == 'v' || tag == 'n')) || (title && rest.startsWith("#"));
      }
    }
    if (!(vertices || namedNel) || 2 * tagged <= content) {
      return FileKind.AUTO;
    }
    return titles ? FileKind.GSPAN : FileKind.NEL;
  }

  /** Rows of whole numbers, many of them of another length than the rest. */
  private static boolean isCommunities(List<String> sample) {
    TableLayout table = TableLayout.withColumns(sample, 2);
    int width = table.width();
    int numeric = 0;
    int others = 0;
    for (Row row : table.rows()) {
      if (row.cells().stream().allMatch(cell -> Numbers.whole(cell) >= 0)) {
        numeric++;
        others += row.cells().size() == width ? 0 : 1;
      }
    }
    return 2 * numeric > table.rows().size() && 5 * others >= numeric;
  }

  /** In lower case, and without that of the compression. */
  public static String extension(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|zip)$", "");
    return name.endsWith(".cmty.txt") ? "cmty" : name.substring(name.lastIndexOf('.') + 1);
  }

  private static FileKind byName(String file) {
    return switch (extension(file)) {
      case "smi", "smiles" -> FileKind.SMILES;
      case "sdf", "sd", "mol" -> FileKind.SDF;
      case "gspan", "lg" -> FileKind.GSPAN;
      case "nel" -> FileKind.NEL;
      case "cmty" -> FileKind.COMMUNITIES;
      default -> FileKind.AUTO;
    };
  }

  private static InputException refusal(String file, List<String> sample, SmilesTable smiles) {
    String first = sample.stream().filter(Lines::isContent).findFirst().orElse("").strip();
    if (first.matches("(<[?!a-zA-Z]|\\[?\\s*\\{).*|\\[")) {
      String language = first.startsWith("<") ? "XML, such as GraphML or GEXF" : "JSON";
      return new InputException(
          file + " looks like " + language + ", which is not read: export an edge list or gSpan");
    }
    TableLayout table = TableLayout.withColumns(sample, 3);
    if (table.rows().isEmpty()) {
      return new InputException(file + " holds no graphs");
    }
    for (int column = 0; table.width() >= 3 && column < table.width(); column++) {
      if (table.cells(column).stream().anyMatch(TimeFormat.candidates(""))) {
        String name =
            file.equals(Input.nameOf("-")) ? "-" : file.contains(" ") ? "(" + file + ")" : file;
        return new InputException(
            file
                + " looks like an edge list: in place of -f, use -s \"(EdgeFileStream -f "
                + name
                + ")\"; if it is something else, name its -format");
      }
    }
    TableLayout pairs = TableLayout.withColumns(sample, 2);
    if (pairs.width() == 2 && TimeFormat.mostly(pairs.cells(1), cell -> !cell.contains(" "))) {
      return new InputException(
          file
              + " looks like a from-to list: -s \"(GraphFileStream -f FILE -format stars)\" reads"
              + " a star for each source vertex");
    }
    String fault = smiles.firstFault();
    return new InputException(
        file
            + " is in no known graph format (SMILES, SDF, gSpan, NEList, communities); name one"
            + " with -format"
            + (fault == null ? "" : ". Read as SMILES, " + fault));
  }
}
