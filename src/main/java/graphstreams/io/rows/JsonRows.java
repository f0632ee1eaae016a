package graphstreams.io.rows;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines, or any other run or array of JSON objects, as a table. The keys of the first objects
 * are the header, and a nested key is written {@code user.name}. A line that is no object stays as
 * it is, and so is a bad record of the table.
 */
@Internal
public final class JsonRows extends RowText {
  private static final int SAMPLE_RECORDS = 1000;
  private static final int SAMPLE_CHARS = 4 << 20;
  private static final int MOST_COLUMNS = 2000;
  private static final int MOST_LATE_KEYS = 5;

  /** One record's text, and its cells by key unless it is no object. */
  private record Item(String text, @Nullable Map<String, String> cells) {}

  private final BufferedReader reader;
  private final JsonRecords records;
  private final Set<String> header = new LinkedHashSet<>();
  private final Set<String> lateKeys = new LinkedHashSet<>();
  private final Deque<Item> sample = new ArrayDeque<>();
  private final JsonCells objects = new JsonCells();
  private boolean started;
  private long broken;

  private JsonRows(String file, InputStream text, boolean live) throws IOException {
    reader = new BufferedReader(new InputStreamReader(text, StandardCharsets.ISO_8859_1), 1 << 16);
    records = new JsonRecords(file, reader);
    for (int chars = 0; sample.size() < SAMPLE_RECORDS && chars < SAMPLE_CHARS; ) {
      Item item = live && !header.isEmpty() && !records.ready() ? null : nextItem();
      if (item == null) {
        break;
      }
      sample.add(item);
      chars += item.text.length();
      if (item.cells != null) {
        item.cells.keySet().stream().limit(MOST_COLUMNS - header.size()).forEach(header::add);
      }
    }
    if (header.isEmpty()) {
      throw new InputException(file + " looks like JSON, but has no well-formed object");
    }
    if (sample.stream().filter(item -> item.cells != null).count() == 1 && isDocument(live)) {
      throw JsonRecords.document(file, objects.listOfObjects());
    }
  }

  public static RowText open(String file, InputStream text, boolean live) throws IOException {
    return new JsonRows(file, text, live);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!records.areLines()) {
      notes.add("read as JSON; a message's line is the number of an object");
    }
    if (records.hadLegacyText()) {
      notes.add("text that is not UTF-8 was read as Windows-1252");
    }
    if (broken > 0) {
      notes.add("records that are not well-formed JSON objects: " + broken);
    }
    if (!lateKeys.isEmpty()) {
      notes.add("keys that the first objects lack were not read, such as " + lateKeys);
    }
    return notes;
  }

  @Override
  public int addedLines() {
    return 1;
  }

  @Override
  public int available() throws IOException {
    return super.available() > 0 || !sample.isEmpty() || records.ready() ? 1 : 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  @Override
  @Nullable List<String> nextRow() throws IOException {
    if (!started) {
      started = true;
      return List.copyOf(header);
    }
    Item item = sample.isEmpty() ? nextItem() : sample.remove();
    if (item == null) {
      return null;
    }
    Map<String, String> cells = item.cells;
    if (cells == null) {
      broken += item.text.isBlank() ? 0 : 1;
      return List.of(item.text.replace('"', '\''));
    }
    List<String> row = new ArrayList<>(header.size());
    for (String key : header) {
      row.add(cells.getOrDefault(key, ""));
    }
    for (String key : cells.keySet()) {
      if (lateKeys.size() < MOST_LATE_KEYS && !header.contains(key)) {
        lateKeys.add(key.replaceAll("\\p{Cc}", " "));
      }
    }
    return row;
  }

  /** A lone object is a document if it holds lists, or a table column by column. */
  private boolean isDocument(boolean live) {
    return !live && (objects.hadLists() || header.stream().allMatch(key -> key.contains(".")));
  }

  private @Nullable Item nextItem() throws IOException {
    String text = records.next();
    if (text == null) {
      return null;
    }
    return new Item(text, objects.of(text));
  }
}
