package graphstreams.io.rows;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import graphstreams.Internal;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns JSON objects into cells by key. A nested key is written {@code user.name}. */
@Internal
public final class JsonCells {
  private static final int MOST_DEPTH = 32;

  private @Nullable String listOfObjects;
  private boolean hasLists;

  /** The cells of a text that is one well-formed object; otherwise null. */
  public @Nullable Map<String, String> of(String text) {
    JsonReader json = new JsonReader(new StringReader(text));
    // Python writes NaN, which JSON lacks.
    json.setLenient(true);
    Map<String, String> cells = new LinkedHashMap<>();
    try {
      if (json.peek() != JsonToken.BEGIN_OBJECT) {
        return null;
      }
      flatten(json, "", 0, cells);
      return json.peek() == JsonToken.END_DOCUMENT ? cells : null;
    } catch (IOException | NumberFormatException malformed) {
      return null;
    }
  }

  boolean hadLists() {
    return hasLists;
  }

  /** The key of a list of objects that was met, and by choice one of links. */
  @Nullable String listOfObjects() {
    return listOfObjects;
  }

  private void flatten(JsonReader json, String key, int depth, Map<String, String> cells)
      throws IOException {
    if (depth > MOST_DEPTH) {
      throw new MalformedJsonException("nested too deep");
    }
    switch (json.peek()) {
      case BEGIN_OBJECT -> {
        json.beginObject();
        while (json.hasNext()) {
          flatten(json, (key.isEmpty() ? "" : key + ".") + json.nextName(), depth + 1, cells);
        }
        json.endObject();
      }
      case BEGIN_ARRAY -> flattenList(json, key, depth, cells);
      case NULL -> {
        json.nextNull();
        cells.put(key, "");
      }
      case BOOLEAN -> cells.put(key, String.valueOf(json.nextBoolean()));
      case STRING, NUMBER -> cells.put(key, json.nextString());
      default -> throw new MalformedJsonException("a value is missing");
    }
  }

  private void flattenList(JsonReader json, String key, int depth, Map<String, String> cells)
      throws IOException {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    json.beginArray();
    hasLists = true;
    listOfObjects = key.endsWith("links") || key.endsWith("edges") ? key : listOfObjects;
    while (json.hasNext()) {
      if (json.peek() == JsonToken.BEGIN_OBJECT && listOfObjects == null) {
        listOfObjects = key;
      }
      Map<String, String> item = new LinkedHashMap<>();
      flatten(json, key, depth + 1, item);
      item.forEach((name, cell) -> lists.computeIfAbsent(name, any -> new ArrayList<>()).add(cell));
    }
    json.endArray();
    lists.forEach((name, items) -> cells.put(name, String.join(RowText.LIST_SEPARATOR, items)));
  }
}
