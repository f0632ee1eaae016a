package graphstreams.io.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import graphstreams.io.text.Missing;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes the rows of a table that will be read again. Names such as {@code @ann}, {@code -} and
 * {@code -1} stay as they are; only what a spreadsheet could run gets an apostrophe in front.
 */
final class RowWriter {
  private static final Pattern FORMULA =
      Pattern.compile("=.+|@.*(\\w\\(|[|!]).*|[-+](?![\\d.]+([eE][-+]?\\d+)?$).*[\\w|!].*");

  private final CsvWriter csv;
  private final FormatWriter owner;

  RowWriter(Writer text, char separator, FormatWriter owner) {
    this.owner = owner;
    csv =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .quoteStrategy(new QuoteWhatMisleads())
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(0)
            .build(text);
  }

  void write(List<String> cells) {
    String[] row = new String[cells.size()];
    for (int i = 0; i < row.length; i++) {
      String cell = owner.oneLine(cells.get(i));
      boolean formula =
          cell.length() > 1
              && "=+-@".indexOf(cell.charAt(0)) >= 0
              && FORMULA.matcher(cell).matches();
      owner.countIf(formula, "cells that a spreadsheet would run, written with an apostrophe");
      row[i] = formula ? "'" + cell : cell;
    }
    csv.writeRecord(row);
  }

  /** Quotes what a reader could take for a comment, a missing value or another separator. */
  private static final class QuoteWhatMisleads implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int column, String value) {
      return value.startsWith("%")
          || Missing.isMark(value)
          || value.indexOf(';') >= 0
          || value.indexOf('\t') >= 0;
    }
  }
}
