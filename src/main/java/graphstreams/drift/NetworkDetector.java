package graphstreams.drift;

/** A detector on the snapshots of one network, which can say more about who was involved. */
public interface NetworkDetector extends Detector {
  /** Names vertices, and groups of them, by this table from now on. No alarm depends on it. */
  void nameVertices(VertexTable table);

  /**
   * The network before and after an alarm of the latest graph.
   *
   * @throws IllegalArgumentException for any other change
   */
  ChangedNetwork networkOf(Change alarm);
}
