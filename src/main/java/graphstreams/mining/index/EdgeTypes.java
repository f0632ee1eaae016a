package graphstreams.mining.index;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.index.LabelCounts.EdgeKind;
import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * Numbers for the vertex labels and the types of arc that a search cares about. An arc is an edge
 * seen from one end, and its type is that end's label, the edge's label and direction, and the
 * other end's label. With whole rings it also says whether the edge is one of the {@link
 * RingBonds}.
 *
 * <p>Numbers follow the order of the texts and hashes depend on the texts alone, so a canonical
 * form does not depend on which other labels there are. The types of one label are consecutive.
 */
@Internal
public final class EdgeTypes {
  static final int MAX_TYPES = 1 << 16;

  private record Type(String from, String label, String to, boolean backward, boolean ring) {}

  public final Graph.Kind kind;
  public final long[] labelHash;
  public final int[] fromLabel;
  public final int[] toLabel;

  /** The type of the same edge seen from its other end. */
  public final int[] reverse;

  public final boolean[] isRingBond;

  /**
   * Odd, so that multiplying by it loses nothing. A ring bond has the hash of the chain bond, so a
   * whole pattern keeps the numbering that it has without whole rings.
   */
  public final long[] typeHash;

  /** Where each label's types start, with one more entry for their end. */
  public final int[] firstType;

  private final List<String> labels;
  private final List<Type> types;
  private final Object2IntOpenHashMap<String> labelIds = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> edgeLabelIds = new Object2IntOpenHashMap<>();
  private final Long2IntOpenHashMap forwardTypes = new Long2IntOpenHashMap(16, 0.25f);

  EdgeTypes(List<String> vertexLabels, List<EdgeKind> edges, Graph.Kind kind) {
    this.kind = kind;
    labels = vertexLabels.stream().sorted().toList();
    LabelCounts.checkLabelCount(labels.size());
    labelIds.defaultReturnValue(-1);
    edgeLabelIds.defaultReturnValue(-1);
    forwardTypes.defaultReturnValue(-1);
    labels.forEach(label -> labelIds.put(label, labelIds.size()));
    labelHash = labels.stream().mapToLong(EdgeTypes::hash).toArray();
    types = bothWays(edges);
    Map<Type, Integer> numbers = new HashMap<>();
    types.forEach(type -> numbers.put(type, numbers.size()));
    fromLabel = types.stream().mapToInt(type -> label(type.from)).toArray();
    toLabel = types.stream().mapToInt(type -> label(type.to)).toArray();
    reverse = types.stream().mapToInt(type -> numbers.getOrDefault(reversed(type), -1)).toArray();
    typeHash =
        types.stream().mapToLong(t -> hash(t.label + (t.backward ? '<' : '>')) | 1).toArray();
    isRingBond = new boolean[types.size()];
    firstType = new int[labels.size() + 1];
    for (int t = 0; t < types.size(); t++) {
      Type type = types.get(t);
      isRingBond[t] = type.ring;
      firstType[fromLabel[t] + 1]++;
      edgeLabelIds.putIfAbsent(type.label, edgeLabelIds.size());
      if (!type.backward) {
        forwardTypes.put(
            LabelCounts.key(fromLabel[t], edgeLabelIds.getInt(type.label), toLabel[t], type.ring),
            t);
      }
    }
    for (int label = 0; label < labels.size(); label++) {
      firstType[label + 1] += firstType[label];
    }
  }

  public int labelCount() {
    return labels.size();
  }

  /** A vertex label's number, or -1. */
  public int label(String text) {
    return labelIds.getInt(text);
  }

  /** The type of an edge seen from its source, or -1. */
  public int type(int sourceLabel, String label, int targetLabel, boolean ring) {
    int id = edgeLabelIds.getInt(label);
    return (sourceLabel | id | targetLabel) < 0
        ? -1
        : forwardTypes.get(LabelCounts.key(sourceLabel, id, targetLabel, ring));
  }

  String labelText(int label) {
    return labels.get(label);
  }

  String edgeText(int type) {
    return types.get(type).label;
  }

  /** Whether arcs of this type run against a directed edge. */
  boolean isBackward(int type) {
    return types.get(type).backward;
  }

  private List<Type> bothWays(List<EdgeKind> edges) {
    TreeSet<Type> sorted =
        new TreeSet<>(
            Comparator.comparing(Type::from)
                .thenComparing(Type::to)
                .thenComparing(Type::label)
                .thenComparing(Type::backward)
                .thenComparing(Type::ring));
    for (EdgeKind edge : edges) {
      Type type = new Type(edge.source(), edge.label(), edge.target(), false, edge.ring());
      sorted.addAll(Arrays.asList(type, reversed(type)));
    }
    if (sorted.size() > MAX_TYPES) {
      throw new InputException(
          "more than " + MAX_TYPES / 2 + " kinds of edge are frequent: raise the support (-m)");
    }
    return List.copyOf(sorted);
  }

  private Type reversed(Type type) {
    return new Type(
        type.to, type.label, type.from, kind == Graph.Kind.DIRECTED && !type.backward, type.ring);
  }

  private static long hash(String text) {
    long hash = 1;
    for (int i = 0; i < text.length(); i++) {
      hash = SeededRandom.mix(hash) + text.charAt(i);
    }
    return SeededRandom.mix(hash);
  }
}
