package graphstreams.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * Writes a graph that is no molecule on one line. With distinct labels the text does not depend on
 * how the graph is numbered. A label that could be misread is quoted.
 */
final class NetworkText {
  private NetworkText() {}

  static String of(Graph graph) {
    List<String> names = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      names.add(quoted(graph.vertexLabel(v)));
    }
    boolean distinct = new HashSet<>(names).size() == names.size();
    if (distinct && isCommunity(graph)) {
      Collections.sort(names);
      return "{" + String.join(", ", names) + "}";
    }
    for (int v = 0; !distinct && v < names.size(); v++) {
      names.set(v, v + ":" + names.get(v));
    }
    List<String> parts = new ArrayList<>();
    boolean[] touched = new boolean[names.size()];
    for (int e = 0; e < graph.edgeCount(); e++) {
      int a = graph.source(e);
      int b = graph.target(e);
      touched[a] = true;
      touched[b] = true;
      boolean swap =
          !graph.isDirected() && (distinct ? names.get(a).compareTo(names.get(b)) > 0 : a > b);
      String label = graph.edgeLabel(e).isEmpty() ? "" : quoted(graph.edgeLabel(e));
      String link = " -" + label + (graph.isDirected() ? "-> " : "- ");
      parts.add(names.get(swap ? b : a) + link + names.get(swap ? a : b));
    }
    for (int v = 0; v < names.size(); v++) {
      if (!touched[v]) {
        parts.add(names.get(v));
      }
    }
    if (distinct) {
      Collections.sort(parts);
    }
    return String.join("; ", parts);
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
