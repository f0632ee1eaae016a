package graphstreams.drift;

import graphstreams.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What is known of a network's vertices: a name for each, and attributes such as a department. */
public final class VertexTable {
  /** Knows nothing, so a vertex goes by its label. */
  public static final VertexTable NONE = new VertexTable(List.of(), Map.of());

  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d,]*\\.?\\d+");
  private static final Pattern BREAK = Pattern.compile("\\R");

  /** A group is named by up to this many values of an attribute. */
  private static final int MOST_VALUES = 3;

  /** A value joins a group's name if its share there exceeds its share overall by this much. */
  private static final double TYPICAL = 0.12;

  private static final double MOSTLY = 0.6;
  private static final double ALL = 0.95;

  private final List<String> attributes;
  private final Map<String, Entry> entries;
  private final Map<String, Integer> bearers = new HashMap<>();
  private final List<Map<String, Double>> overall = new ArrayList<>();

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
    entries.values().forEach(entry -> bearers.merge(entry.name, 1, Integer::sum));
    for (int a = 0; a < attributes.size(); a++) {
      overall.add(shares(a, entries.keySet()));
    }
  }

  /** The names of the attributes. */
  public List<String> attributes() {
    return attributes;
  }

  /** Whether it knows no vertex. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Whether the table has an entry for a vertex. */
  public boolean has(String label) {
    return entries.containsKey(label);
  }

  /** A vertex's value of each attribute; empty where it is not known. */
  public List<String> values(String label) {
    Entry entry = entries.get(label);
    return entry == null ? Collections.nCopies(attributes.size(), "") : entry.values;
  }

  /** What to call a vertex, on one line. A name that several share gets the label as well. */
  public String name(String label) {
    Entry entry = entries.get(label);
    String name = entry == null || entry.name.isEmpty() ? label : entry.name;
    boolean shared = !name.equals(label) && bearers.getOrDefault(name, 0) > 1;
    return oneLine(shared ? name + " #" + label : name);
  }

  /**
   * The name in a sentence with figures, where a bare number would be misread, and with the value
   * of the first attribute: "vertex 17 [Sales]".
   */
  @Internal
  public String mention(String label) {
    String name = name(label);
    String value = attributes.isEmpty() ? "" : values(label).get(0);
    return (isNumber(name) ? "vertex " + name : name)
        + (value.isEmpty() ? "" : " [" + oneLine(value) + "]");
  }

  /**
   * What sets a group of vertices apart, such as "mostly class 1A and 1B"; empty if no attribute
   * does.
   */
  @Internal
  public String describe(Collection<String> labels) {
    String best = "";
    double bestGain = 0;
    for (int a = 0; a < attributes.size(); a++) {
      Map<String, Double> shares = shares(a, labels);
      Map<String, Double> gains = new TreeMap<>();
      Map<String, Double> usual = overall.get(a);
      shares.forEach((value, share) -> gains.put(value, share - usual.getOrDefault(value, 0.0)));
      List<String> typical =
          gains.entrySet().stream()
              .filter(gain -> gain.getValue() >= TYPICAL)
              .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
              .limit(MOST_VALUES)
              .map(Map.Entry::getKey)
              .toList();
      double share = typical.stream().mapToDouble(value -> shares.getOrDefault(value, 0.0)).sum();
      double gain =
          typical.stream().mapToDouble(value -> gains.getOrDefault(value, 0.0)).sum()
              / Math.sqrt(typical.size());
      if (share >= MOSTLY && gain > bestGain) {
        bestGain = gain;
        best = (share >= ALL ? "" : "mostly ") + attributes.get(a) + " " + inWords(typical);
      }
    }
    return oneLine(best);
  }

  /** Whether a name could be taken for a figure. */
  @Internal
  public static boolean isNumber(String name) {
    return NUMBER.matcher(name).matches();
  }

  /** The share of these vertices that has each value of an attribute. */
  private Map<String, Double> shares(int attribute, Collection<String> labels) {
    Map<String, Double> shares = new HashMap<>();
    labels.forEach(label -> shares.merge(values(label).get(attribute), 1.0, Double::sum));
    shares.replaceAll((value, count) -> count / labels.size());
    shares.remove("");
    return shares;
  }

  private static String inWords(List<String> values) {
    int last = values.size() - 1;
    return (last == 0 ? "" : String.join(", ", values.subList(0, last)) + " and ")
        + values.get(last);
  }

  private static String oneLine(String text) {
    return BREAK.matcher(text).replaceAll(" ");
  }
}
