package graphstreams;

/** A search for patterns was stopped because it would explode. The message says what to change. */
public final class OverBudgetException extends InputException {
  private static final long serialVersionUID = 1L;

  public OverBudgetException(String message) {
    super(message);
  }

  /** The search visited, or was bound to visit, more patterns than this. */
  public OverBudgetException(long patterns) {
    this(
        "the search passed its budget of "
            + patterns
            + " patterns: raise the support (-m), allow fewer edges (-maxEdges) or raise -budget");
  }
}
