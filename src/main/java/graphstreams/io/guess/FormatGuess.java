package graphstreams.io.guess;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.io.bytes.Folder;
import graphstreams.io.graphs.GinSource;
import graphstreams.io.graphs.MatrixSource;
import graphstreams.io.graphs.PajekSource;
import graphstreams.io.molecules.SdfSource;
import graphstreams.io.molecules.SmilesTable;
import graphstreams.io.text.Lines;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TableLayout.Row;
import java.util.List;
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
      format = ofGraphs(file, sample, byName(file) == FileKind.NEL);
    }
    if (format != FileKind.AUTO && format != FileKind.SMILES) {
      return new FormatGuess(format, null);
    }
    SmilesTable smiles = SmilesTable.find(file, sample, smilesColumn);
    boolean told = format == FileKind.SMILES || !smilesColumn.isEmpty();
    if (!told && !smiles.isConvincing()) {
      format = isCommunities(sample) ? FileKind.COMMUNITIES : byName(file);
      if (format == FileKind.AUTO) {
        throw NoGraphs.of(file, sample, smiles);
      } else if (format != FileKind.SMILES) {
        return new FormatGuess(format, null);
      }
    }
    if (smiles.table().rows().isEmpty()) {
      throw new InputException(file + " holds no molecules");
    }
    return new FormatGuess(FileKind.SMILES, smiles);
  }

  /**
   * Refuses what is certainly no edge list, by its right name.
   *
   * @param told whether the user named the columns, and so overrules what only seems so
   */
  public static void refuseAsEdges(String file, List<String> sample, boolean told) {
    FileKind kind = ofGraphs(file, sample, false);
    boolean seeming = kind == FileKind.GSPAN || kind == FileKind.NEL || kind == FileKind.GIN;
    if (kind != FileKind.AUTO && !(told && seeming)) {
      String xml = kind == FileKind.GRAPHML || kind == FileKind.GEXF ? "XML, " : "";
      throw new InputException(
          file
              + " holds whole graphs ("
              + xml
              + kind.title()
              + "), not an edge list: read it with -f");
    }
  }

  /**
   * The format, if it is one that has a graph on several lines; otherwise {@code AUTO}. One that is
   * not read is refused.
   */
  private static FileKind ofGraphs(String file, List<String> sample, boolean namedNel) {
    String first = OtherFormats.firstLine(sample);
    if (isSdf(sample) && !first.startsWith("$R")) {
      return FileKind.SDF;
    }
    for (String line : sample) {
      if (MatrixSource.isBanner(line)) {
        return FileKind.MTX;
      } else if (first.startsWith("<") && (line.contains("<graphml") || line.contains("<gexf"))) {
        return line.contains("<gexf") ? FileKind.GEXF : FileKind.GRAPHML;
      }
    }
    OtherFormats.refuse(file, sample);
    if (PajekSource.isHeading(first)) {
      return FileKind.PAJEK;
    }
    return GinSource.matches(sample) ? FileKind.GIN : tagged(sample, namedNel);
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

  private static FileKind byName(String file) {
    return switch (Folder.extension(file)) {
      case "smi", "smiles" -> FileKind.SMILES;
      case "sdf", "sd", "mol" -> FileKind.SDF;
      case "gspan", "lg" -> FileKind.GSPAN;
      case "nel" -> FileKind.NEL;
      case "cmty.txt" -> FileKind.COMMUNITIES;
      default -> FileKind.AUTO;
    };
  }
}
