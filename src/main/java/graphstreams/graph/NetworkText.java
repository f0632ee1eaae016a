package graphstreams.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes a graph that is no molecule on one line. With distinct labels the text does not depend on
 * how the graph is numbered. A label that could be misread is quoted.
 */
final class NetworkText {
  private NetworkText() {}

  static String of(Graph graph) {
    String[] names = new String[graph.vertexCount()];
    Set<String> seen = new HashSet<>();
    boolean distinct = true;
    for (int v = 0; v < names.length; v++) {
      names[v] = quoted(graph.vertexLabel(v));
      distinct = distinct && seen.add(names[v]);
    }
    if (distinct && isCommunity(graph)) {
      Arrays.sort(names);
      return "{" + String.join(", ", names) + "}";
    }
    for (int v = 0; !distinct && v < names.length; v++) {
      names[v] = v + ":" + names[v];
    }
    List<String> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder(distinct ? 32 : 16 * graph.edgeCount());
    boolean[] touched = new boolean[names.length];
    for (int e = 0; e < graph.edgeCount(); e++) {
      int a = graph.source(e);
      int b = graph.target(e);
      touched[a] = true;
      touched[b] = true;
      boolean swap = !graph.isDirected() && (distinct ? names[a].compareTo(names[b]) > 0 : a > b);
      String label = graph.edgeLabel(e).isEmpty() ? "" : quoted(graph.edgeLabel(e));
      text.append(text.isEmpty() ? "" : "; ").append(names[swap ? b : a]).append(" -");
      text.append(label).append(graph.isDirected() ? "-> " : "- ").append(names[swap ? a : b]);
      // Numbered edges keep their order, and so are one part.
      if (distinct || e == graph.edgeCount() - 1) {
        parts.add(text.toString());
        text.setLength(0);
      }
    }
    for (int v = 0; v < names.length; v++) {
      if (!touched[v]) {
        parts.add(names[v]);
      }
    }
    if (distinct) {
      Collections.sort(parts);
    }
    return parts.size() == 1 ? parts.get(0) : String.join("; ", parts);
  }

  private static boolean isCommunity(Graph graph) {
    long n = graph.vertexCount();
    if (n < 3 || graph.isDirected() || graph.edgeCount() != n * (n - 1) / 2) {
      return false;
    }
    for (int e = 0; graph.kind() != Graph.Kind.CLIQUE && e < graph.edgeCount(); e++) {
      if (graph.source(e) == graph.target(e) || !graph.edgeLabel(e).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static String quoted(String label) {
    boolean plain = !label.isEmpty();
    for (int i = 0; plain && i < label.length(); i++) {
      plain = Character.isLetterOrDigit(label.charAt(i)) || "_.@/+#".indexOf(label.charAt(i)) >= 0;
    }
    return plain ? label : "'" + label.replace("'", "''") + "'";
  }
}
