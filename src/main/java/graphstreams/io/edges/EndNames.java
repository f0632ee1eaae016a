package graphstreams.io.edges;

import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.Cells;
import graphstreams.io.text.Labels;
import graphstreams.io.text.Missing;
import graphstreams.io.text.Numbers;
import graphstreams.io.text.TimeFormat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads the name in an end's cell, undoing what data frames and spreadsheets do to ids. */
final class EndNames {
  private static final Pattern ID = Pattern.compile("\\d+(\\.0|(\\.\\d+)?[eE]\\+\\d+)?");
  private static final Pattern ROUND_ID = Pattern.compile("\\de\\+\\d\\d");

  private final Labels labels;
  private final Consumer<String> tally;

  /** Whether the names are whole numbers, so that 1.0 is 1. */
  private final boolean wholeNumbers;

  /** Whether the names are two capitals, so that NA is Namibia. */
  private final boolean twoLetters;

  EndNames(EdgeColumns columns, Labels labels, Consumer<String> tally) {
    this.labels = labels;
    this.tally = tally;
    List<String> names = new ArrayList<>(columns.table().cells(columns.source()));
    names.addAll(columns.table().cells(columns.target()));
    names.removeIf(Missing::isMark);
    wholeNumbers =
        names.stream().allMatch(name -> ID.matcher(name).matches())
            && names.stream().anyMatch(name -> Numbers.whole(name) >= 0);
    twoLetters = TimeFormat.mostly(names, name -> name.length() == 2 && name.matches("[A-Z]+"));
  }

  /** The name in a cell; empty if it is missing. */
  String read(Cells cells, int column) {
    String name = cells.shared(column, labels);
    if (Missing.isMark(name)) {
      if (!(twoLetters && name.equals("NA")) && !cells.isQuoted(column)) {
        return "";
      }
      tally.accept("ends named '" + name + "', read as a vertex and not as a missing value");
    }
    return wholeNumbers && Numbers.whole(name) < 0 ? wholeNumber(name) : name;
  }

  private String wholeNumber(String name) {
    if (name.endsWith(".0") || ROUND_ID.matcher(name).matches()) {
      if (ID.matcher(name).matches()) {
        tally.accept("ids written like 1.0 or 1e+05, read as whole numbers");
        return labels.share(
            name.endsWith(".0")
                ? name.substring(0, name.length() - 2)
                : new BigDecimal(name).toPlainString());
      }
    } else if (name.contains("+") && ID.matcher(name).matches()) {
      tally.accept("ids rounded like 1.2E+17, which may have merged vertices; export ids as text");
    }
    return name;
  }
}
