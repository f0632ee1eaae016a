package graphstreams.mining.index;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.index.LabelCounts.EdgeKind;
import graphstreams.state.SeededRandom;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Collections;
import java.util.List;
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
  private final List<EdgeKind> types;
  private final Object2IntOpenHashMap<String> labelIds = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> edgeLabelIds = new Object2IntOpenHashMap<>();
  private final Long2IntOpenHashMap forwardTypes = new Long2IntOpenHashMap(16, 0.25f);

  EdgeTypes(List<String> sortedLabels, List<EdgeKind> edges, Graph.Kind kind) {
    this.kind = kind;
    labels = sortedLabels;
    LabelCounts.checkLabelCount(labels.size());
    labelIds.defaultReturnValue(-1);
    edgeLabelIds.defaultReturnValue(-1);
    forwardTypes.defaultReturnValue(-1);
    labelHash = new long[labels.size()];
    for (String label : labels) {
      labelHash[labelIds.size()] = hash(label);
      labelIds.put(label, labelIds.size());
    }
    types = bothWays(edges);
    fromLabel = new int[types.size()];
    toLabel = new int[types.size()];
    reverse = new int[types.size()];
    typeHash = new long[types.size()];
    isRingBond = new boolean[types.size()];
    firstType = new int[labels.size() + 1];
    for (int t = 0; t < types.size(); t++) {
      EdgeKind type = types.get(t);
      fromLabel[t] = label(type.source());
      toLabel[t] = label(type.target());
      reverse[t] = Collections.binarySearch(types, type.reversed(kind == Graph.Kind.DIRECTED));
      typeHash[t] = hash(type.label() + (type.backward() ? '<' : '>')) | 1;
      isRingBond[t] = type.ring();
      firstType[fromLabel[t] + 1]++;
      edgeLabelIds.putIfAbsent(type.label(), edgeLabelIds.size());
      if (!type.backward()) {
        int label = edgeLabelIds.getInt(type.label());
        forwardTypes.put(LabelCounts.key(fromLabel[t], label, toLabel[t], type.ring()), t);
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
    return types.get(type).label();
  }

  /** Whether arcs of this type run against a directed edge. */
  boolean isBackward(int type) {
    return types.get(type).backward();
  }

  private List<EdgeKind> bothWays(List<EdgeKind> edges) {
    TreeSet<EdgeKind> sorted = new TreeSet<>(edges);
    for (EdgeKind edge : edges) {
      sorted.add(edge.reversed(kind == Graph.Kind.DIRECTED));
    }
    if (edges.size() > MAX_TYPES / 2 || sorted.size() > MAX_TYPES) {
      throw new InputException(
          "more than " + MAX_TYPES / 2 + " kinds of edge are frequent: raise the support (-m)");
    }
    return List.copyOf(sorted);
  }

  private static long hash(String text) {
    long hash = 1;
    for (int i = 0; i < text.length(); i++) {
      hash = SeededRandom.mix(hash) + text.charAt(i);
    }
    return SeededRandom.mix(hash);
  }
}
