package graphstreams;

/** Checks of what a user has set. */
@Internal
public final class Checks {
  private Checks() {}

  /** Refuses with this line unless the condition holds. */
  public static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }

  /** Refuses a value that breaks a rule such as "-batch must be at least 1", and shows it. */
  public static void require(boolean holds, String rule, Object value) {
    require(holds, rule + ", not " + value);
  }
}
