package graphstreams.io.rows;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an Excel workbook (xlsx), with each row on the line of its number. A formula gives
 * its stored result, and a number that is shown as a date gives that date.
 */
@Internal
public final class SheetRows extends RowText {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_DIGITS = 40;

  /** Sheets are compared by this many rows, to pass over a cover or a legend. */
  private static final int ROWS_COMPARED = 200;

  private enum Shown {
    NUMBER,
    DATE,
    CLOCK
  }

  private final ReadableWorkbook book;
  private final Map<String, Shown> formats = new HashMap<>();
  private final String note;
  private Iterator<Row> rows = Collections.emptyIterator();
  private @Nullable Row ahead;
  private int number;
  private long withoutResult;

  private SheetRows(String file, InputStream archive, String wanted) throws IOException {
    book = new ReadableWorkbook(archive, new ReadingOptions(true, true));
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (!wanted.isEmpty() && !names.contains(wanted)) {
      throw new InputException(file + ": no such sheet; the workbook has " + listed(names));
    }
    Sheet sheet = wanted.isEmpty() ? longest(sheets) : sheets.get(names.indexOf(wanted));
    rows = sheet.openStream().iterator();
    note =
        "read from the sheet "
            + listed(List.of(sheet.getName()))
            + (wanted.isEmpty() && sheets.size() > 1
                ? "; the workbook has " + listed(names) + ", and " + file + "/SHEET reads another"
                : "");
  }

  /** Opens the sheet of this name, or without a name the first long one that is not hidden. */
  public static RowText open(String file, InputStream archive, String sheet) throws IOException {
    try {
      return new SheetRows(file, archive, sheet);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw malformed(e);
    }
  }

  @Override
  public List<String> notes() {
    return withoutResult == 0
        ? List.of(note)
        : List.of(note, "cells with an error or with no result, read as empty: " + withoutResult);
  }

  @Override
  @Nullable List<String> nextRow() throws IOException {
    try {
      Row row = ahead == null && rows.hasNext() ? rows.next() : ahead;
      if (row == null) {
        return null;
      }
      ahead = ++number < Math.min(row.getRowNum(), MOST_ROWS) ? row : null;
      List<String> cells = new ArrayList<>();
      for (int i = 0; ahead == null && i < row.getCellCount(); i++) {
        cells.add(row.hasCell(i) ? text(row.getCell(i)) : "");
      }
      return cells;
    } catch (RuntimeException e) {
      throw malformed(e);
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private static Sheet longest(List<Sheet> sheets) throws IOException {
    Sheet longest = sheets.get(0);
    long most = 0;
    for (int i = 0; i < sheets.size() && sheets.size() > 1 && most < ROWS_COMPARED; i++) {
      if (sheets.get(i).getVisibility() == SheetVisibility.VISIBLE) {
        try (Stream<Row> all = sheets.get(i).openStream()) {
          long filled =
              all.filter(row -> row.getFirstNonEmptyCell().isPresent())
                  .limit(ROWS_COMPARED)
                  .count();
          longest = filled > most ? sheets.get(i) : longest;
          most = Math.max(most, filled);
        }
      }
    }
    return longest;
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    boolean lost = cell.getType() == CellType.FORMULA && value == null;
    if (lost || cell.getType() == CellType.ERROR) {
      withoutResult++;
      return "";
    }
    if (!(value instanceof BigDecimal amount)) {
      return Objects.toString(value, "");
    }
    if (Math.abs((long) amount.scale()) > MOST_DIGITS) {
      return amount.toString();
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    Shown shown = isLocalDate(id) ? Shown.DATE : formats.computeIfAbsent(format, SheetRows::shown);
    double days = amount.doubleValue();
    if (shown == Shown.NUMBER || days < 0 || days > 3e6) {
      // Excel stores 0.1 with seventeen digits.
      BigDecimal plain = amount.scale() > 0 ? BigDecimal.valueOf(days) : amount;
      return plain.stripTrailingZeros().toPlainString();
    }
    LocalDateTime start =
        book.isDate1904()
            ? LocalDateTime.of(1904, 1, 1, 0, 0)
            : LocalDateTime.of(1899, 12, 30, 0, 0);
    LocalDateTime time = start.plus(Math.round(days * 86_400_000), ChronoUnit.MILLIS);
    return shown == Shown.CLOCK && days < 1
        ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
        : date(time);
  }

  /** The built-in date formats of East Asian editions, whose text a workbook does not store. */
  private static boolean isLocalDate(int id) {
    return (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
  }

  private static Shown shown(String format) {
    String letters = format.toLowerCase(Locale.ROOT);
    if (letters.matches("\\[[hms]+].*")) {
      return Shown.NUMBER;
    }
    letters = letters.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general", "");
    if (letters.contains("y") || letters.contains("d")) {
      return Shown.DATE;
    }
    return letters.contains("h") || letters.contains("s") ? Shown.CLOCK : Shown.NUMBER;
  }

  private static String listed(List<String> names) {
    return ("'" + String.join("', '", names) + "'").replaceAll("\\p{Cc}", " ");
  }

  /** The library meets a malformed part with whatever exception its code runs into. */
  private static IOException malformed(Exception cause) {
    return new IOException("the workbook is malformed; save it again as xlsx or CSV", cause);
  }
}
