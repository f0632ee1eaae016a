package graphstreams.io.patterns;

import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a pattern's description back into the pattern, label for label. The SMILES reader would not
 * do for a fragment: it fills open valences and judges aromaticity anew.
 */
final class Descriptions {
  private static final Pattern ATOM = Pattern.compile("\\[([^\\]]+)]|Cl|Br|[BCNOPSFIbcnops*]");
  private static final Pattern BOND = Pattern.compile("[-=#$:]");
  private static final Pattern RING = Pattern.compile("\\d|%\\d\\d|%\\(\\d+\\)");
  private static final String LABEL = "'(?:[^']++|'')*+'|[\\p{L}\\p{Nd}_.@/+#]++";
  private static final Pattern VERTEX = Pattern.compile("(\\d+:)?(" + LABEL + ")");
  private static final Pattern LINK = Pattern.compile(" -(" + LABEL + ")?-(>?) ");

  private final String text;
  private final GraphBuilder builder;
  private final Map<String, Integer> vertices = new HashMap<>();
  private int at;

  private Descriptions(String text, Graph.Kind kind) {
    this.text = text;
    builder = Graph.builder(kind);
  }

  /** The pattern, if the text describes a connected one that graphs of this kind can hold. */
  static Optional<Graph> parse(String text, Graph.Kind kind) {
    Descriptions reader =
        new Descriptions(text, kind == Graph.Kind.CLIQUE ? Graph.Kind.UNDIRECTED : kind);
    boolean directed = kind == Graph.Kind.DIRECTED;
    boolean read =
        kind == Graph.Kind.MOLECULE
            ? reader.fragment()
            : reader.skip("{") ? !directed && reader.community() : reader.network(directed);
    return Optional.of(reader.builder.build())
        .filter(graph -> read && reader.at == text.length() && isConnected(graph));
  }

  private boolean fragment() {
    Deque<Integer> branches = new ArrayDeque<>();
    Map<String, Integer> openRings = new HashMap<>();
    int last = -1;
    while (at < text.length()) {
      if (last >= 0 && skip("(")) {
        branches.push(last);
      } else if (!branches.isEmpty() && skip(")")) {
        last = branches.pop();
        continue;
      }
      String bond = take(BOND).map(Matcher::group).orElse("");
      Optional<String> ring = take(RING).map(Matcher::group);
      if (ring.isEmpty()) {
        Matcher atom = take(ATOM).orElse(null);
        if (atom == null || bond.isEmpty() != (last < 0)) {
          return false;
        }
        int next = builder.addVertex(atom.group(1) == null ? atom.group() : atom.group(1));
        if (last >= 0) {
          builder.addEdge(last, next, bond);
        }
        last = next;
      } else if (last < 0 || bond.isEmpty() == openRings.containsKey(ring.get())) {
        return false;
      } else if (bond.isEmpty()) {
        openRings.put(ring.get(), last);
      } else {
        builder.addEdge(openRings.remove(ring.get()), last, bond);
      }
    }
    return branches.isEmpty() && openRings.isEmpty();
  }

  private boolean community() {
    List<Integer> members = new ArrayList<>();
    do {
      int member = vertex();
      if (member < 0) {
        return false;
      }
      members.forEach(earlier -> builder.addEdge(earlier, member, ""));
      members.add(member);
    } while (skip(", "));
    return skip("}");
  }

  private boolean network(boolean directed) {
    do {
      int source = vertex();
      Matcher link = take(LINK).orElse(null);
      int target = link == null ? source : vertex();
      if (source < 0 || target < 0 || (link != null && link.group(2).isEmpty() == directed)) {
        return false;
      }
      if (link != null) {
        builder.addEdge(source, target, link.group(1) == null ? "" : unquoted(link.group(1)));
      }
    } while (skip("; "));
    return true;
  }

  private int vertex() {
    return take(VERTEX)
        .map(
            name ->
                vertices.computeIfAbsent(
                    name.group(), key -> builder.addVertex(unquoted(name.group(2)))))
        .orElse(-1);
  }

  private Optional<Matcher> take(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  private boolean skip(String literal) {
    boolean found = text.startsWith(literal, at);
    at += found ? literal.length() : 0;
    return found;
  }

  private static String unquoted(String label) {
    return label.startsWith("'")
        ? label.substring(1, label.length() - 1).replace("''", "'")
        : label;
  }

  private static boolean isConnected(Graph graph) {
    boolean[] reached = new boolean[graph.vertexCount() + 1];
    reached[0] = true;
    int count = 1;
    for (int before = 0; count > before; ) {
      before = count;
      for (int e = 0; e < graph.edgeCount(); e++) {
        if (reached[graph.source(e)] != reached[graph.target(e)]) {
          reached[graph.source(e)] = true;
          reached[graph.target(e)] = true;
          count++;
        }
      }
    }
    return count == graph.vertexCount();
  }
}
