package graphstreams;

import java.util.OptionalInt;

/** A search for patterns was stopped because it would explode. The message says what to change. */
public final class OverBudgetException extends InputException {
  private static final long serialVersionUID = 1L;

  /** What there was too much of. */
  @Internal
  public enum Limit {
    /** Patterns; a higher support helps most. */
    PATTERNS,
    /** Steps of work, or embeddings to hold; fewer edges help most. */
    WORK,
    /** Steps in one graph, without which the rest may well be easy. */
    GRAPH
  }

  private final Limit limit;
  private final int graph;

  public OverBudgetException(String message) {
    this(Limit.PATTERNS, message);
  }

  /** The search visited, or was bound to visit, more patterns than this. */
  public OverBudgetException(long patterns) {
    this("the search passed its budget of " + patterns + " patterns");
  }

  @Internal
  public OverBudgetException(Limit limit, String message) {
    super(message);
    this.limit = limit;
    graph = -1;
  }

  /** The graph at this place in the list is too hard. */
  @Internal
  public OverBudgetException(int graph, String message) {
    super(message);
    limit = Limit.GRAPH;
    this.graph = graph;
  }

  @Internal
  public Limit limit() {
    return limit;
  }

  /** With {@link Limit#GRAPH}, the graph's place in the list that was mined, or 0 if matched. */
  @Internal
  public OptionalInt graph() {
    return graph < 0 ? OptionalInt.empty() : OptionalInt.of(graph);
  }

  /** The message without its advice. */
  @Internal
  public String reason() {
    return String.valueOf(getMessage()).split(": ", 2)[0];
  }

  /** The same stop, with this advice after its cause. */
  @Internal
  public OverBudgetException advising(String advice) {
    String message = getMessage() + ": " + advice;
    return graph < 0
        ? new OverBudgetException(limit, message)
        : new OverBudgetException(graph, message);
  }
}
