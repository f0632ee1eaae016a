package graphstreams.io.molecules;

import graphstreams.Internal;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TableLayout.Row;
import graphstreams.io.text.TimeFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table and its SMILES column, found by parsing the cells of the first rows. */
@Internal
public record SmilesTable(TableLayout table, int column) {
  public static final String NO_INCHI =
      "which is not read: convert it to SMILES with RDKit (MolFromInchi) or Open Babel";
  public static final String NO_REACTIONS =
      "which is not read: split it at '>' and give the reactants or the products";

  private static final int ROWS = 40;
  private static final List<String> NAMES =
      List.of("smiles", "canonicalsmiles", "isomericsmiles", "smi", "structure");

  /** The likeliest layout; its column need not hold any SMILES. */
  public static SmilesTable find(String file, List<String> lines, String option) {
    List<String> sample = lines.stream().map(SmilesTable::withoutExtensions).toList();
    MoleculeGraphs molecules = new MoleculeGraphs();
    SmilesTable best = new SmilesTable(TableLayout.of(sample, Cells.BLANKS, ROWS), 0);
    long bestScore = 0;
    for (char separator : TableLayout.SEPARATORS) {
      if (separator != Cells.BLANKS && !occurs(separator, sample)) {
        continue;
      }
      TableLayout table = TableLayout.of(sample, separator, ROWS);
      int width = separator == Cells.BLANKS || table.width() > 1 ? table.width() : 0;
      for (int column = 0; column < width; column++) {
        long score = score(table, column, molecules);
        if (score > bestScore || (score == 0 && bestScore == 0 && best.table.width() < width)) {
          best = new SmilesTable(table, score == 0 ? likeliest(table) : column);
          bestScore = score;
        }
      }
    }
    TableLayout table = best.withHeader(sample, molecules);
    int named = table.column(file, "-smilesColumn", option, NAMES.subList(0, 3));
    return new SmilesTable(table, named >= 0 ? named : best.column);
  }

  /** A row without its CXSMILES blocks, whose bars, commas and semicolons separate no cells. */
  static String withoutExtensions(String row) {
    return row.indexOf('|') > 0 ? Rare.EXTENSION.matcher(row).replaceAll("") : row;
  }

  /** Whether this is one of the rows under the header of a PubChem assay, such as its units. */
  static boolean describesColumns(String row) {
    return row.startsWith("RESULT_", row.startsWith("\"") ? 1 : 0);
  }

  public static boolean isReaction(String cell) {
    return cell.indexOf('>') > 0 && Rare.REACTION.matcher(cell).matches();
  }

  /** Whether this is a table of molecules, not an edge list with names such as B and C. */
  public boolean isConvincing() {
    if (column < table.header().size() && isSmilesName(table.header().get(column))) {
      return true;
    }
    MoleculeGraphs molecules = new MoleculeGraphs();
    int valid = 0;
    int longest = 0;
    for (String cell : table.cells(column)) {
      if (isMolecule(cell, molecules)) {
        valid++;
        longest = Math.max(longest, cell.length());
      }
    }
    return valid > 0
        && 2 * valid >= table.rows().size()
        && (longest > 1 || table.width() < 3 || isMoss());
  }

  /** Whether this is MoSS's list of name, value and SMILES. */
  boolean isMoss() {
    return table.header().isEmpty()
        && column == 2
        && table.width() == 3
        && TimeFormat.mostly(table.cells(1), cell -> cell.matches("\\P{L}+([eE]\\P{L}+)?"));
  }

  /** Why the first row is no molecule, with its line; or null. */
  public @Nullable String firstFault() {
    for (Row row : table.rows()) {
      try {
        new MoleculeGraphs().fromSmiles(row.cell(column));
      } catch (BadRecord e) {
        return "line " + row.line() + ": " + e.reason();
      }
    }
    return null;
  }

  private static boolean occurs(char separator, List<String> sample) {
    for (String line : sample) {
      if (line.indexOf(separator) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Where the SMILES stands when no cell parses: last in MoSS's list, otherwise first. */
  private static int likeliest(TableLayout table) {
    return new SmilesTable(table, 2).isMoss() ? 2 : 0;
  }

  /** More molecules win, and then longer ones. */
  private static long score(TableLayout table, int column, MoleculeGraphs molecules) {
    long score = 0;
    int failures = 0;
    for (Row row : table.rows()) {
      if (isMolecule(row.cell(column), molecules)) {
        score += (1L << 32) + row.cell(column).length();
      } else if (++failures > ROWS / 2) {
        break;
      }
    }
    return score;
  }

  private static boolean isMolecule(String cell, MoleculeGraphs molecules) {
    if (cell.isEmpty() || Numbers.isDigit(cell.charAt(0))) {
      return false;
    }
    try {
      int atoms = molecules.fromSmiles(cell).vertexCount();
      // Words such as "no" parse as aromatic atoms outside any ring.
      return atoms > 4 || cell.charAt(0) < 'a' || cell.length() > atoms;
    } catch (BadRecord e) {
      return false;
    }
  }

  private TableLayout withHeader(List<String> sample, MoleculeGraphs molecules) {
    Row header = null;
    for (Row row : table.rows()) {
      if (isMolecule(row.cell(column), molecules)) {
        break;
      }
      boolean wide = row.cells().size() >= table.width();
      // Names of several words make the rows wider than their header.
      boolean overNames = row.cells().size() == column + 2 && isSmilesName(row.cell(column));
      if (overNames || (wide && row.cells().stream().anyMatch(SmilesTable::isSmilesName))) {
        header = row;
      } else if (header == null && wide && row.cells().size() > 1 && isWords(row)) {
        header = row;
      }
    }
    Row comment = header == null ? table.commentAbove(sample) : null;
    if (comment != null && isSmilesName(comment.cell(column))) {
      header = comment;
    }
    if (header != null) {
      return table.below(header);
    }
    return column > 0 ? table.belowTitle() : table;
  }

  private boolean isWords(Row row) {
    String cell = row.cell(column);
    // No SMILES has a vowel but o outside square brackets.
    return (cell.matches("[\\p{L} _.]+") || cell.matches("\\p{L}*[aeiu]\\p{L}*[^\\[=]*"))
        && row.cells().stream().allMatch(any -> Double.isNaN(Numbers.parse(any)));
  }

  private static boolean isSmilesName(String cell) {
    return NAMES.contains(TableLayout.key(cell)) || TableLayout.key(cell).contains("smiles");
  }

  /** Compiled on first use, which most files never come to. */
  private static final class Rare {
    static final Pattern EXTENSION =
        Pattern.compile(
            "(?<=\\S) \\|(?=r[,|]|[$(]|[&^]\\d+:|[a-zA-Z]+\\d*:)[^|]*+\\|(?=[\\s,;\"]|$)");
    static final Pattern REACTION =
        Pattern.compile("[\\[A-Za-z*][^\\s>]*+>[^\\s>]*+>[\\[A-Za-z*][^>]*");
  }
}
