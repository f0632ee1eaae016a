package moa.graphstreams;

import graphstreams.Internal;
import org.jspecify.annotations.Nullable;

/** Makes the options that take text. */
@Internal
public final class TextOption {
  private TextOption() {}

  /**
   * A text option whose value is never null. MOA's dialogs give null for an empty field, which here
   * means the default, as it does in the command that MOA writes from the dialog.
   */
  public static com.github.javacliparser.StringOption of(
      String name, char letter, String purpose, String byDefault) {
    return new StringOption(name, letter, purpose, byDefault);
  }

  /** It has the name of MOA's class because the GUI finds an option's editor by that name. */
  @SuppressWarnings("SameNameButDifferent")
  private static final class StringOption extends com.github.javacliparser.StringOption {
    private static final long serialVersionUID = 1L;

    StringOption(String name, char letter, String purpose, String byDefault) {
      super(name, letter, purpose, byDefault);
    }

    @Override
    public void setValue(@Nullable String value) {
      super.setValue(value == null ? defaultVal : value);
    }
  }
}
