package graphstreams.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import graphstreams.Internal;
import graphstreams.drift.Table;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tables as CSV: UTF-8, a header, RFC 4180 quoting and line feeds. Null and NaN are empty cells,
 * and a fraction keeps ten significant digits. Text that a spreadsheet would run as a formula gets
 * an apostrophe in front.
 */
@Internal
public final class Csv {
  private static final int DIGITS = 10;
  private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]\\d+(\\.\\d+)?");

  private Csv() {}

  /** The table as text that ends with a line feed. */
  public static String text(Table table) {
    StringWriter text = new StringWriter();
    write(table, text);
    return text.toString();
  }

  /** Replaces the file with the table, in one step. */
  public static void write(Table table, Path file) {
    OutputFile.replace(
        file,
        bytes -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          write(table, text);
          text.flush();
        });
  }

  private static void write(Table table, Writer text) {
    CsvWriter csv = writer(text);
    writeRow(csv, table.columns());
    table.rows().forEach(row -> writeRow(csv, row));
  }

  static CsvWriter writer(Writer text) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text);
  }

  static void writeRow(CsvWriter csv, List<?> row) {
    String[] cells = new String[row.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(row.get(i));
    }
    csv.writeRecord(cells);
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return number(((Number) value).doubleValue());
    }
    if (value instanceof Number) {
      return value.toString();
    }
    return value == null ? "" : defused(value.toString());
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      return Long.toString((long) value);
    }
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    if (decimals < 0 || decimals > DIGITS + 5) {
      return new BigDecimal(value, new MathContext(DIGITS)).stripTrailingZeros().toString();
    }
    long digits = Math.round(value * Math.pow(10, decimals));
    return BigDecimal.valueOf(digits, decimals).stripTrailingZeros().toPlainString();
  }

  private static String defused(String text) {
    String visible = text.stripLeading();
    boolean formula = !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0;
    return formula && !SIGNED_NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
