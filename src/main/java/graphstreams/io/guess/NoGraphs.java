package graphstreams.io.guess;

import graphstreams.InputException;
import graphstreams.io.bytes.Input;
import graphstreams.io.molecules.SmilesTable;
import graphstreams.io.text.BadRecord;
import graphstreams.io.text.TableLayout;
import graphstreams.io.text.TimeFormat;
import java.util.List;

/** The refusal of text that is in no format of graphs, but may well be an edge list. */
final class NoGraphs extends InputException {
  private static final long serialVersionUID = 1L;

  private static final String OF_CHEMISTRY =
      "(pubchem|chembl|compound|cmpd|molecul|inchi|cas(n|r|$)).*|cid|sid|molid|formula|activity|ic50";

  private NoGraphs(String message) {
    super(message);
  }

  /** Says what the text is instead. Molecules in a notation that is not read are another fault. */
  static InputException of(String file, List<String> sample, SmilesTable smiles) {
    TableLayout table = TableLayout.withColumns(sample, 3);
    TableLayout pairs = TableLayout.withColumns(sample, 2);
    if (table.rows().isEmpty()) {
      return new InputException(file + " holds no graphs");
    }
    if (TimeFormat.mostly(sample, line -> line.contains("InChI=1"))) {
      return new InputException(file + " holds InChI, " + SmilesTable.NO_INCHI);
    }
    for (int column = 0; column < pairs.width(); column++) {
      if (TimeFormat.mostly(pairs.cells(column), SmilesTable::isReaction)) {
        return new InputException(file + " holds reaction SMILES, " + SmilesTable.NO_REACTIONS);
      }
    }
    for (String title : pairs.rows().get(0).cells()) {
      if (TableLayout.key(title).matches(OF_CHEMISTRY)) {
        return new NoGraphs(
            file
                + " has a column "
                + BadRecord.quote(title)
                + ", but no column holds SMILES: export the table again with the structures; if it"
                + " is an edge list, use "
                + asEdges(file));
      }
    }
    for (int column = 0; table.width() >= 3 && column < table.width(); column++) {
      if (table.cells(column).stream().anyMatch(TimeFormat.candidates(""))) {
        return new NoGraphs(
            file
                + " has no column of SMILES and looks like an edge list: in place of -f, use "
                + asEdges(file)
                + " with a detector such as -l BurstShift, or let the task ExploreGraphs choose; if it is something else, name its -format");
      }
    }
    if (pairs.width() == 2 && TimeFormat.mostly(pairs.cells(1), cell -> !cell.contains(" "))) {
      return new NoGraphs(
          file
              + " has no column of SMILES and looks like a from-to list: -s \"(GraphFileStream -f"
              + " FILE -format stars)\" reads a star for each source vertex");
    }
    String fault = smiles.firstFault();
    return new NoGraphs(
        file
            + " is in no known graph format, and no column holds SMILES; name one with -format"
            + (fault == null ? "" : ". Read as SMILES, " + fault));
  }

  static String asEdges(String file) {
    String name =
        file.equals(Input.nameOf("-")) ? "-" : file.contains(" ") ? "(" + file + ")" : file;
    return "-s \"(EdgeFileStream -f " + name + ")\"";
  }
}
