package graphstreams.drift;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What is known of a network's vertices: a name for each, and attributes such as a department. */
public final class VertexTable {
  /** Knows nothing, so a vertex goes by its label. */
  public static final VertexTable NONE = new VertexTable(List.of(), Map.of());

  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]+");
  private static final Pattern BREAK = Pattern.compile("\\R");

  private final List<String> attributes;
  private final Map<String, Entry> entries;

  /**
   * What is known of one vertex.
   *
   * @param name what to call it; empty for its label
   * @param values one for each attribute; empty where it is not known
   */
  public record Entry(String name, List<String> values) {
    public Entry {
      values = List.copyOf(values);
    }
  }

  /** A table with these attributes, and an entry for any number of vertex labels. */
  public VertexTable(List<String> attributes, Map<String, Entry> entries) {
    this.attributes = List.copyOf(attributes);
    this.entries = Map.copyOf(entries);
  }

  /** What to call a vertex, on one line. */
  public String name(String label) {
    Entry entry = entries.get(label);
    return BREAK
        .matcher(entry == null || entry.name.isEmpty() ? label : entry.name)
        .replaceAll(" ");
  }

  /** The same in a sentence with figures, where a bare number would be misread. */
  public String mention(String label) {
    String name = name(label);
    return NUMBER.matcher(name).matches() ? "vertex " + name : name;
  }
}
